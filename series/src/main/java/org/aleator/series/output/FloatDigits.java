package org.aleator.series.output;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * Spells a float in the fewest digits that read back as it. {@code Float.toString} gives more than
 * that before JDK 19, so its text depends on the JDK.
 */
final class FloatDigits {
  private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, 46)
      .mapToDouble(exponent -> Double.parseDouble("1E" + exponent))
      .toArray();

  /** The powers of ten up to this one are exact as doubles. */
  private static final int LAST_EXACT_POWER = 22;

  private FloatDigits() {}

  /** Refuses a row that has, from some column on, a finite value too large for a float. */
  static void requireRange(double[] row, int firstColumn) {
    for (int column = firstColumn; column < row.length; column++) {
      if (Float.isInfinite((float) row[column]) && Double.isFinite(row[column])) {
        throw new IllegalArgumentException(row[column] + " in column " + column
            + " is beyond a float's range of 3.4E38; write a table of doubles");
      }
    }
  }

  static String of(float value) {
    if (!Float.isFinite(value)) {
      return Float.toString(value);
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    return sign + (value == 0 ? "0" : spell(shortest(Math.abs(value))));
  }

  /**
   * Tries the two nearest multiples of ever smaller powers of ten. The first power exceeds the gap
   * between floats, so at most one of its multiples reads back, and no other decimal is shorter.
   */
  private static BigDecimal shortest(float size) {
    for (int exponent = (int) Math.floor(StrictMath.log10(Math.ulp(size))) + 1; ; exponent--) {
      double units = scaled(size, -exponent);
      long nearest = (long) Math.rint(units);
      for (long digits : new long[] {nearest, nearest > units ? nearest - 1 : nearest + 1}) {
        if (readsBack(digits, exponent, size)) {
          return BigDecimal.valueOf(digits, -exponent).stripTrailingZeros();
        }
      }
    }
  }

  /** Many programs read a double and then round it, so both ways must give the float. */
  private static boolean readsBack(long digits, int exponent, float size) {
    double read = Math.abs(exponent) <= LAST_EXACT_POWER
        ? scaled((double) digits, exponent)
        : Double.parseDouble(digits + "E" + exponent);
    boolean halfway = (float) Math.nextDown(read) != (float) Math.nextUp(read);
    return (float) read == size && (!halfway || Float.parseFloat(digits + "E" + exponent) == size);
  }

  private static double scaled(double value, int exponent) {
    return exponent < 0 ? value / POWERS_OF_TEN[-exponent] : value * POWERS_OF_TEN[exponent];
  }

  /** Uses an exponent at the same sizes as {@code Double.toString}. */
  private static String spell(BigDecimal size) {
    int exponent = size.precision() - size.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? size.toPlainString()
        : size.scaleByPowerOfTen(-exponent).toPlainString() + "E" + exponent;
  }
}
