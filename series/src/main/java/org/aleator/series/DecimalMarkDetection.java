package org.aleator.series;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.aleator.series.SeriesOptions.Name;

/** Settles the decimal mark of a column, since 1,234 and 1.234 each have two readings. */
final class DecimalMarkDetection {
  private DecimalMarkDetection() {}

  /** A column whose cells leave the mark open takes that of the others, if they agree on one. */
  static List<DecimalMark> of(
      List<ColumnText> columns, char separator, SeriesOptions options, List<String> notes) {
    if (columns.size() == 1 || options.decimalMark() != null) {
      return Collections.nCopies(columns.size(), of(columns.get(0), separator, options, notes));
    }
    List<DecimalMark> shown =
        columns.stream().flatMap(cells -> shownBy(cells).stream()).distinct().toList();
    return columns.stream()
        .map(cells -> shown.size() == 1 ? shown.get(0) : of(cells, separator, options, notes))
        .toList();
  }

  private static Optional<DecimalMark> shownBy(ColumnText cells) {
    for (int i = 0; i < cells.size(); i++) {
      boolean noComma = Double.isNaN(cells.number(i, DecimalMark.COMMA));
      if (Double.isNaN(cells.number(i, DecimalMark.POINT)) != noComma) {
        return Optional.of(noComma ? DecimalMark.POINT : DecimalMark.COMMA);
      }
    }
    return Optional.empty();
  }

  static DecimalMark of(
      ColumnText cells, char separator, SeriesOptions options, List<String> notes) {
    DecimalMark given = options.decimalMark();
    if (given != null) {
      return given;
    }
    int doubtful = -1;
    boolean unmarked = false;
    for (int i = 0; i < cells.size(); i++) {
      double point = cells.number(i, DecimalMark.POINT);
      double comma = cells.number(i, DecimalMark.COMMA);
      if (Double.isNaN(point) != Double.isNaN(comma)) {
        return Double.isNaN(comma) ? DecimalMark.POINT : DecimalMark.COMMA;
      } else if (point == comma) {
        unmarked = true;
      } else if (doubtful < 0 && !Double.isNaN(point)) {
        doubtful = i;
      }
    }
    if (doubtful < 0) {
      return DecimalMark.POINT;
    }
    String cell = cells.cell(doubtful);
    boolean isPoint =
        Math.abs(DecimalMark.POINT.parse(cell)) < Math.abs(DecimalMark.COMMA.parse(cell));
    // If every value has the mark, the two readings differ only in their unit.
    if (!unmarked && (isPoint || separator == ';')) {
      if (separator != ',') {
        notes.add("the mark in " + cells.locate(doubtful)
            + " was read as a decimal mark; if it groups thousands, pass "
            + options.spell(Name.DECIMAL_MARK, isPoint ? DecimalMark.COMMA : DecimalMark.POINT));
      }
      return isPoint ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    throw new SeriesFormatException("the mark in " + cells.locate(doubtful)
        + " could be a decimal mark or group thousands; pass "
        + options.spell(Name.DECIMAL_MARK, DecimalMark.POINT) + " or "
        + options.spell(Name.DECIMAL_MARK, DecimalMark.COMMA));
  }
}
