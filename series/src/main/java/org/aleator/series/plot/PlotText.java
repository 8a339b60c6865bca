package org.aleator.series.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Text as a page has it. It is the same in every locale and on every JDK. */
final class PlotText {
  private PlotText() {}

  /** Makes text safe in an element, or in an attribute between double quotes. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns "1 value" or "2 values". */
  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rounds to significant digits, but keeps every whole digit of a number below ten million. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value);
    int whole = Math.abs(value) < 1e7 ? exact.precision() - exact.scale() : 0;
    return number(exact.round(new MathContext(Math.max(digits, whole))));
  }

  static String number(BigDecimal value) {
    BigDecimal brief = value.stripTrailingZeros();
    int exponent = exponent(brief);
    return exponent >= -5 && (exponent < 7 || (exponent < 16 && brief.precision() > 5))
        ? brief.toPlainString()
        : brief.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns the power of ten of a number's first digit. */
  static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
