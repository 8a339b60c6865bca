package org.aleator.series;

import java.util.regex.Pattern;
import org.aleator.series.calendar.DateCells;

/** Tells what a single cell holds. */
final class CellKinds {
  /** In any language: #N/A, #DIV/0!, #WERT!, #NOM?. None may pass for a comment and be dropped. */
  private static final String SPREADSHEET_ERROR =
      "#(n/[a-z]|n/a .*|n[abv]|[\u00a1\u00bf]?[\\p{L}/0]+[!?])";

  private static final Pattern MISSING = Pattern.compile(
      "(?i)|[-.?*\u2013\u2014]+|[-+]?(nan|inf|infinity)|na|n/a|n\\.a\\.|nd|null|none|nil|missing"
          + "|<na>|\\\\n|#{3,}|" + SPREADSHEET_ERROR);

  /** A spoilt number, such as "1.5x" or "about 1.5", as against a name: "10y", "Sales 2020". */
  private static final Pattern DAMAGED =
      Pattern.compile("[^\\p{L}#]*\\d[^\\p{L}]*|[-+<>~]?\\d+([.,]\\d+\\S*|\\p{L}\\d+)"
          + "|\\p{L}+\\.? -?(\\d+[.,]\\d+|(?!(19|20)\\d\\d$)\\d{3,})");

  private static final Pattern STARTS_WITH_DIGITS = Pattern.compile("[^\\p{L}]{0,3}\\d");
  private static final Pattern PER_CENT = Pattern.compile("^([-+]?)%|\\h?%(?=\\)?$)");
  private static final int LONGEST_QUOTE = 40;

  private CellKinds() {}

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  /** Reads a number by either convention, where only its order among others matters. */
  static double number(String cell) {
    String bare = withoutPerCent(cell);
    double value = DecimalMark.POINT.parse(bare);
    return Double.isNaN(value) ? DecimalMark.COMMA.parse(bare) : value;
  }

  /** Turkish writes the sign first, and French after a narrow space. */
  static String withoutPerCent(String cell) {
    return cell.indexOf('%') < 0 ? cell : PER_CENT.matcher(cell).replaceFirst("$1");
  }

  static boolean isDate(String cell) {
    return !isNumber(cell) && DateCells.isReadable(cell);
  }

  /** Writes a number from a binary file so that its point cannot be taken to group thousands. */
  static String unambiguous(String number) {
    int point = number.indexOf('.');
    return point >= 0 && point == number.length() - 4 && number.matches("[-\\d.]+")
        ? number + "0"
        : number;
  }

  static boolean isValue(String cell) {
    return isNumber(cell) || DateCells.isReadable(cell);
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Returns whether a cell is meant as a number, even if we cannot read it: "5 cm", "3%". */
  static boolean isNumberLike(String cell) {
    return STARTS_WITH_DIGITS.matcher(cell).lookingAt() || isNumber(cell);
  }

  /** Returns whether a cell is text, and no value, whether sound, missing or damaged. */
  static boolean isWords(String cell) {
    if (looksNumeric(cell)) {
      return false;
    }
    return cell.length() > DecimalMark.LONGEST_CELL
        || !(isValue(cell) || isMissing(cell) || DAMAGED.matcher(cell).matches());
  }

  /** Settles nearly every row of a long file without parsing it twice. */
  static boolean looksNumeric(String cell) {
    boolean digits = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = true;
      } else if ((digits ? "+-.,:/ eETZ" : "+-.").indexOf(c) < 0) {
        return false;
      }
    }
    return digits;
  }

  static String quote(String cell) {
    return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell)
        + "'";
  }
}
