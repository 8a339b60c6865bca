package org.aleator.series;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.aleator.series.SeriesOptions.Name;

/** Finds what separates a file's columns. */
final class SeparatorDetection {
  /** The second half of 0,05 or 1,050, which no writer of a column of numbers would produce. */
  private static final Pattern PADDED = Pattern.compile("0\\d.*");

  private SeparatorDetection() {}

  static DelimitedText split(TextPieces text, int skipped, SeriesOptions options) {
    if (text.isConverted()) {
      return new DelimitedText(text, ',', skipped);
    }
    Predicate<TextRow> hasNumber = row -> row.cells().stream().anyMatch(CellKinds::isNumberLike);
    DelimitedText tabs = new DelimitedText(text, '\t', skipped);
    if (mostly(tabs, hasNumber.and(row -> row.width() > 1 && !row.cell(0).endsWith(",")))) {
      return tabs;
    }
    for (char separator : new char[] {';', '|'}) {
      DelimitedText rows = new DelimitedText(text, separator, skipped);
      if (mostly(
          rows,
          row -> row.cells().size() > 1 && row.cells().stream().anyMatch(CellKinds::isNumber))) {
        return rows;
      }
    }
    DelimitedText whole = new DelimitedText(text, DelimitedText.NONE, skipped);
    DelimitedText commas = new DelimitedText(text, ',', skipped);
    DelimitedText spaces = new DelimitedText(text, ' ', skipped);
    Predicate<TextRow> several = hasNumber.and(row -> row.cells().size() > 1);
    // Between spaces, a comma inside a number is a decimal mark.
    Predicate<TextRow> bare =
        row -> row.cells().stream().noneMatch(SeparatorDetection::endsInSeparator)
            && row.cells().stream().anyMatch(CellKinds::isNumber);
    Predicate<TextRow> allValues =
        bare.and(row -> row.cells().stream().allMatch(CellKinds::isValue));
    for (DelimitedText rows :
        mostly(spaces, several.and(allValues)) ? List.of(spaces) : List.of(commas, spaces)) {
      if (mostly(rows, rows.separator() == ' ' ? several.and(bare) : several)) {
        boolean splitsNumbers = mostly(whole, row -> CellKinds.isNumber(row.cell(0)))
            && isOneColumn(rows.sample(), rows.separator(), options);
        return splitsNumbers ? whole : rows;
      }
    }
    return whole;
  }

  private static boolean endsInSeparator(String cell) {
    return cell.endsWith(",") || cell.startsWith(",");
  }

  /** Decides whether lines such as 12,5 or 1 157 hold one number or two. */
  private static boolean isOneColumn(List<TextRow> sample, char separator, SeriesOptions options) {
    DecimalMark decimal = options.decimalMark();
    if (separator == ',' && decimal == DecimalMark.COMMA) {
      return true;
    }
    List<TextRow> data =
        sample.stream().filter(row -> CellKinds.isNumber(row.cell(0))).toList();
    List<TextRow> above = sample.subList(0, data.isEmpty() ? 0 : sample.indexOf(data.get(0)));
    boolean twoNames = !above.isEmpty() && above.get(above.size() - 1).cells().size() > 1;
    boolean counts =
        SampledColumn.isMonotonic(data.stream().map(row -> row.cell(0)).toList());
    boolean padded = data.stream()
        .anyMatch(row -> PADDED.matcher(row.cell(1)).matches() || row.cell(0).equals("-0"));
    boolean ragged = data.stream().filter(row -> row.cells().size() == 1).count() > 1;
    if (separator == ' ') {
      return !counts && (padded || ragged);
    } else if (counts || twoNames) {
      if (!padded || decimal != null) {
        return false;
      }
    } else if (padded || ragged || decimal != null) {
      return padded || ragged;
    }
    TextRow example =
        data.stream().filter(row -> row.width() > 1).findFirst().orElse(sample.get(0));
    throw new SeriesFormatException(
        "line " + example.line() + ", " + CellKinds.quote(String.join(",", example.cells()))
            + ", could be one number with a decimal comma or two columns; say which with "
            + options.spell(Name.DECIMAL_MARK, DecimalMark.COMMA) + " or "
            + options.spell(Name.DECIMAL_MARK, DecimalMark.POINT));
  }

  /** Asks the later half of the sample, which is past any title. */
  private static boolean mostly(DelimitedText rows, Predicate<TextRow> test) {
    List<TextRow> body = TableLayout.body(rows.sample());
    return 2 * body.stream().filter(test).count() > body.size();
  }
}
