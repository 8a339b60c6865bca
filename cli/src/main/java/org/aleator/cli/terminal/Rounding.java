package org.aleator.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people to read. */
public final class Rounding {
  private Rounding() {}

  /**
   * Returns a number with at most this many significant digits, and an exponent only if it is
   * extreme.
   */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value).toLowerCase(Locale.ROOT);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
