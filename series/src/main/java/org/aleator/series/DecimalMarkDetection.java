package org.aleator.series;

import java.util.List;
import org.aleator.series.SeriesOptions.Name;

/** Settles the decimal mark of a column, since 1,234 and 1.234 each have two readings. */
final class DecimalMarkDetection {
  private DecimalMarkDetection() {}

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
