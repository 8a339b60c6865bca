package org.aleator.conformance.numerics;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The real functions that tests of randomness need. An argument outside a function's domain, NaN
 * included, is an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * double ball = SpecialFunctions.sphereVolume(2, 3); // 4 pi / 3
 * }</pre>
 */
public final class SpecialFunctions {
  private SpecialFunctions() {}

  /** Returns the natural logarithm of the gamma function, for x above 0. */
  public static double logGamma(double x) {
    require(x > 0, "x must be positive", x);
    return x == Double.POSITIVE_INFINITY ? x : LogGamma.value(x);
  }

  /** Returns the derivative of {@link #logGamma}, for any x but its poles 0, -1, -2 and so on. */
  public static double digamma(double x) {
    require(
        x > 0 || (x < 0 && x != Math.rint(x)), "x must be a number other than 0, -1, -2, ...", x);
    // Commons Numbers loses digits near the poles, so it is given only arguments from 1 on.
    if (x < 0) {
      return Digamma.value(1 - x) - Math.PI / Math.tan(Math.PI * (x - Math.rint(x)));
    }
    return x < 1 ? Digamma.value(1 + x) - 1 / x : Digamma.value(x);
  }

  /** Returns log(1 + x) for x from -1 on, accurately even where x is tiny. */
  public static double log1p(double x) {
    require(x >= -1, "x must be at least -1", x);
    return Math.log1p(x);
  }

  /** Returns the volume of the unit ball of the L-p norm. A p of 0 means infinity: the cube. */
  public static double sphereVolume(double p, int dimensions) {
    require(p >= 0, "p must be at least 0", p);
    require(dimensions >= 1, "dimensions must be at least 1", dimensions);
    if (p == 0 || dimensions == 1) {
      return Math.scalb(1.0, dimensions);
    }
    double above = Math.pow(2 * Gamma.value(1 + 1 / p), dimensions);
    double below = Gamma.value(1 + dimensions / p);
    if (Double.isFinite(above) && Double.isFinite(below)) {
      return above / below;
    }
    double logBelow = logGamma(1 + dimensions / p);
    return Double.isFinite(logBelow)
        ? Math.exp(dimensions * (Math.log(2) + logGamma(1 + 1 / p)) - logBelow)
        : 0;
  }

  /** Returns a[0]/2 + a[1] T1(x) + a[2] T2(x) + ... for x in [-1, 1], by Clenshaw's recurrence. */
  public static double chebyshevSeries(double[] a, double x) {
    require(a.length > 0, "the number of coefficients must be positive", a.length);
    require(Math.abs(x) <= 1, "x must lie in [-1, 1]", x);
    double next = 0;
    double afterNext = 0;
    for (int j = a.length - 1; j >= 1; j--) {
      double current = a[j] + 2 * x * next - afterNext;
      afterNext = next;
      next = current;
    }
    return a[0] / 2 + x * next - afterNext;
  }

  /** Returns the modified Bessel function of the second kind of order 1/4, for x above 0. */
  public static double besselKQuarter(double x) {
    require(x > 0, "x must be positive", x);
    if (x < 1e-9) {
      // The first terms of the two power series. The next are smaller by x squared.
      double root = Math.sqrt(Math.sqrt(8 * x)) / 2;
      return (Gamma.value(0.25) / root + Gamma.value(-0.25) * root) / 2;
    }
    if (x > 750) {
      return 0; // Below the smallest double.
    }
    // K(x) is the integral of exp(-x cosh t) cosh(t/4) over t > 0. That is smooth, even and falls
    // doubly exponentially, so the trapezoid rule is exact to rounding once it resolves the peak.
    double step = Math.min(0.125, 0.5 / Math.sqrt(x));
    double sum = 0.5;
    double term = 1;
    for (int k = 1; term > 1e-18 * sum; k++) {
      double sinh = Math.sinh(k * step / 2);
      term = Math.exp(-2 * x * sinh * sinh) * Math.cosh(k * step / 4);
      sum += term;
    }
    return step * sum * Math.exp(-x);
  }

  private static void require(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but was " + value);
    }
  }
}
