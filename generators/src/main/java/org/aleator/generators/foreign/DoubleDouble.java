package org.aleator.generators.foreign;

/**
 * A number of about 106 bits, as a double and its rounding error (Dekker, 1971, A floating-point
 * technique for extending the available precision). Factors must be below 2^996.
 */
record DoubleDouble(double high, double low) {
  private static final double SPLITTER = 0x1p27 + 1;

  static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  /** Returns the exact sum. */
  static DoubleDouble sum(double a, double b) {
    double sum = a + b;
    double share = sum - a;
    return new DoubleDouble(sum, (a - (sum - share)) + (b - share));
  }

  DoubleDouble plus(DoubleDouble other) {
    DoubleDouble highs = sum(high, other.high);
    return sum(highs.high, highs.low + (low + other.low));
  }

  DoubleDouble times(double factor) {
    return times(of(factor));
  }

  DoubleDouble times(DoubleDouble other) {
    double product = high * other.high;
    double a1 = upperHalf(high);
    double a2 = high - a1;
    double b1 = upperHalf(other.high);
    double b2 = other.high - b1;
    double error = a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2;
    return sum(product, error + (high * other.low + low * other.high));
  }

  DoubleDouble dividedBy(DoubleDouble divisor) {
    double quotient = high / divisor.high;
    return sum(quotient, plus(divisor.times(-quotient)).high / divisor.high);
  }

  /** Returns the double nearest to this times 2^power, rounding once even if it is subnormal. */
  double scaled(int power) {
    double rounded = Math.scalb(high, power);
    return rounded > Double.MIN_NORMAL
        ? rounded
        : rounded + Math.scalb(high - Math.scalb(rounded, -power) + low, power);
  }

  private static double upperHalf(double value) {
    double shifted = value * SPLITTER;
    return shifted - (shifted - value);
  }
}
