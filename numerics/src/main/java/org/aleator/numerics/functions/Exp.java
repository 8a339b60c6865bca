package org.aleator.numerics.functions;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Exponentials for inner loops and for decay rates that may be zero. */
public final class Exp {
  private static final int BITS = 8;
  private static final int SIZE = 1 << BITS;

  /** ln 2 / SIZE in two parts, the first short enough for its multiples to be exact. */
  private static final double STEP_HIGH = 0x1.62e42feep-1 / SIZE;

  private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / SIZE;
  private static final double STEPS_PER_UNIT = 1 / (STEP_HIGH + STEP_LOW);

  /** Adding this leaves the nearest integer in a double's low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Within this, the power of two is a normal double. */
  private static final double TABLE_RANGE = 700;

  /** A power of two of steps that is within that range: an exponent of about 355. */
  private static final long SAFE_STEPS = 1 << 17;

  /** Shifting a count of steps this far puts its whole powers of two in a double's exponent. */
  private static final int TO_EXPONENT = 52 - BITS;

  /** The bits of 2^(i/SIZE), less what the low bits of the shifted count will add. */
  private static final long[] POWERS_OF_TWO = IntStream.range(0, SIZE)
      .mapToLong(i -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / SIZE))
          - ((long) i << TO_EXPONENT))
      .toArray();

  private Exp() {}

  /**
   * Returns e<sup>x</sup> within 2 ulp, and alike on every platform. Unlike {@link Math#exp} it is
   * inlined, so that neighbouring calls overlap.
   */
  public static double of(double x) {
    if (!(Math.abs(x) < TABLE_RANGE)) {
      return StrictMath.exp(x);
    }
    double shifted = shifted(x);
    return finish(x, shifted, power(shifted));
  }

  /**
   * Writes {@link #of} of each exponent to another array of the same length. The table look-up has
   * a loop of its own, so that HotSpot can vectorise the arithmetic.
   */
  public static void ofAll(double[] exponents, double[] results) {
    shiftAll(exponents, results);
    if (lookUpAll(results)) {
      finishAll(exponents, results);
    } else {
      Arrays.setAll(results, i -> of(exponents[i]));
    }
  }

  private static void shiftAll(double[] exponents, double[] shifted) {
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = shifted(exponents[i]);
    }
  }

  /** Replaces each value by its power, and tells whether all were well within the table's range. */
  private static boolean lookUpAll(double[] shifted) {
    long lowest = Double.doubleToRawLongBits(ROUNDER) - SAFE_STEPS;
    long allBits = 0;
    for (int i = 0; i < shifted.length; i++) {
      allBits |= Double.doubleToRawLongBits(shifted[i]) - lowest;
      shifted[i] = power(shifted[i]);
    }
    return allBits >= 0 && allBits < 2 * SAFE_STEPS;
  }

  private static void finishAll(double[] exponents, double[] powers) {
    for (int i = 0; i < powers.length; i++) {
      powers[i] = finish(exponents[i], shifted(exponents[i]), powers[i]);
    }
  }

  private static double shifted(double x) {
    return x * STEPS_PER_UNIT + ROUNDER;
  }

  private static double power(double shifted) {
    long steps = Double.doubleToRawLongBits(shifted);
    return Double.longBitsToDouble(
        POWERS_OF_TWO[(int) steps & (SIZE - 1)] + (steps << TO_EXPONENT));
  }

  private static double finish(double x, double shifted, double power) {
    double whole = shifted - ROUNDER;
    double r = x - whole * STEP_HIGH - whole * STEP_LOW;
    return power + power * (r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24))));
  }

  /** Returns the lognormal value of mean 1 that goes with a standard normal {@code z}. */
  public static double martingale(double deviation, double z) {
    return of(deviation * (z - deviation / 2));
  }

  /** Returns the integral of e<sup>-rate t</sup> from 0 to {@code time}, for any rate. */
  public static double decayIntegral(double rate, double time) {
    double exponent = rate * time;
    return Math.abs(exponent) < 1e-17 ? time : -Math.expm1(-exponent) / rate;
  }
}
