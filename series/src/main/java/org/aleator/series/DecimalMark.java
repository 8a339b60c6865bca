package org.aleator.series;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two ways to write a number, each with the other's mark free to group thousands.
 *
 * @since 0.2.0
 */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT('.', ','),
  /** As in 1.234,5. */
  COMMA(',', '.');

  /** No double needs more characters, and the patterns here recurse on longer text. */
  static final int LONGEST_CELL = 400;

  /** A double holds every whole number of this many digits. */
  private static final int EXACT_DIGITS = 15;

  private static final Pattern DECORATION =
      Pattern.compile("^([-+(]?)\\p{Sc} ?| ?\\p{Sc}(?=\\)?$)");
  private static final Pattern LATE_MINUS = Pattern.compile("\\((\\d.*)\\)|(\\d.*)-");

  private final char mark;
  private final Pattern grouped;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    // Groups of two are the Indian way: 12,34,567.
    grouped = Pattern.compile(
        "([-+]?[1-9]\\d{0,2})(([" + thousands + " '])(?:\\d{2,3}\\3)*\\d{3})([" + mark + "]\\d*)?");
  }

  /** Returns the number in a cell, or NaN if it holds none that is written this way. */
  double parse(String cell) {
    double plain = parsePlain(cell);
    if (!Double.isNaN(plain) || cell.isEmpty() || cell.length() > LONGEST_CELL) {
      return plain;
    }
    String text = DECORATION.matcher(toAscii(cell)).replaceAll("$1");
    Matcher negative = LATE_MINUS.matcher(text);
    if (negative.matches()) {
      text = negative.replaceFirst("-$1$2");
    }
    Matcher groups = grouped.matcher(text);
    if (groups.matches()) {
      text = text.replace(groups.group(3), "");
    }
    return parsePlain(text);
  }

  /**
   * Reads a plain number of a few digits where it stands, making no object, and gives NaN for all
   * else. Its digits and its power of ten are both exact, so their quotient is rounded correctly.
   */
  double parseShort(CharSequence text, int from, int to) {
    boolean negative = from < to && text.charAt(from) == '-';
    long digits = 0;
    int count = 0;
    long power = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        power *= 10;
      } else if (c == mark && power == 0) {
        power = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = count == 0 ? Double.NaN : (double) digits / Math.max(1, power);
    return negative ? -size : size;
  }

  /** Java's parser alone would also take 1d, 0x1p3 and NaN. */
  private double parsePlain(String text) {
    boolean digits = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = true;
      } else if (!(c == mark || isExponent(c) || isSign(text, i))) {
        return Double.NaN;
      }
    }
    if (!digits || text.length() > LONGEST_CELL) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text.replace(mark, '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isExponent(char c) {
    return c == 'e' || c == 'E';
  }

  private static boolean isSign(String text, int at) {
    return (text.charAt(at) == '-' || text.charAt(at) == '+')
        && (at == 0 || isExponent(text.charAt(at - 1)));
  }

  private static String toAscii(String cell) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '\uFF01' && c <= '\uFF5E') {
        ascii.append((char) (c - '\uFF01' + '!'));
      } else if (c == '\u2212' || c == '\u2013') {
        ascii.append('-');
      } else if (c == '\u2019') {
        ascii.append('\'');
      } else {
        ascii.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return ascii.toString();
  }
}
