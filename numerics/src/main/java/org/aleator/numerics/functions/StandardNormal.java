package org.aleator.numerics.functions;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The standard normal law, in forms that keep their relative accuracy in the tails. */
public final class StandardNormal {
  /** The density at 0. */
  public static final double PEAK = 0.3989422804014327;

  /** √2. */
  public static final double ROOT_TWO = Math.sqrt(2);

  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final double ROOT_HALF_PI = 1.2533141373155003;

  /** The last power of t in the series of {@link #millsSlope}, which leaves less than 1e-17. */
  private static final int LAST_POWER = 17;

  private StandardNormal() {}

  /** Returns φ(x). */
  public static double density(double x) {
    return PEAK * Exp.of(-x * x / 2);
  }

  /** Returns Φ(x). */
  public static double cumulative(double x) {
    return Erfc.value(-x * ROOT_HALF) / 2;
  }

  /** Returns Mills' ratio R(x), the upper tail divided by the density. It overflows below -37. */
  public static double mills(double x) {
    return ROOT_HALF_PI * Erfcx.value(x * ROOT_HALF);
  }

  /** Returns -R′(x), which is E (Z - x)⁺ divided by the density. */
  public static double millsSlope(double x) {
    return 1 - x * mills(x);
  }

  /**
   * Returns (R(h - t) - R(h + t)) / 2t, the heart of Black's formula, with a relative error of a
   * few times (1 + h²) ulp. Where the two ratios would cancel, it sums their Taylor series in t, as
   * in Jäckel, "Let's be rational" (2015).
   */
  public static double millsSlope(double h, double t) {
    if (!cancels(h, t)) {
      return (mills(h - t) - mills(h + t)) / (2 * t);
    }
    // Each term is t^(k-1) M(k) / k! for odd k, where M(k) = ∫ u^k exp(-hu - u²/2) du over u > 0.
    // Integration by parts gives M(k + 2) = (2k + 1 + h²) M(k) - k (k - 1) M(k - 2).
    double square = t * t;
    double term = millsSlope(h);
    double before = 1;
    double rest = 0;
    double first = term;
    for (int k = 1; k < LAST_POWER; k += 2) {
      double next = ((2 * k + 1 + h * h) * term - before) * (square / ((k + 1) * (k + 2)));
      before = square * term;
      term = next;
      rest += next;
    }
    return first + rest;
  }

  /** Returns whether R(h - t) and R(h + t) are too close to be subtracted. */
  public static boolean cancels(double h, double t) {
    return Math.abs(t) < 0.25 && Math.abs(h * t) < 0.5;
  }
}
