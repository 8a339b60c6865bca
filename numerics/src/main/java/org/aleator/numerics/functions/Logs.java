package org.aleator.numerics.functions;

import org.apache.commons.numbers.gamma.LogGamma;

/** Logarithms whose plain formulas overflow or cancel. Seeded copulas depend on their rounding. */
public final class Logs {
  /** ln √(2π). */
  public static final double ROOT_TWO_PI = 0.9189385332046728;

  private Logs() {}

  /** Returns ln(1 + e^x). */
  public static double log1pExp(double x) {
    return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
  }

  /** Returns ln(1 - e^x) for a negative x. */
  public static double log1mExp(double x) {
    return x > -0.7 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
  }

  /** Returns ln(e^x + e^y). */
  public static double sum(double x, double y) {
    return Math.max(x, y) + log1pExp(x == y ? 0 : -Math.abs(x - y));
  }

  /** Returns ln cosh x. */
  public static double cosh(double x) {
    if (Math.abs(x) > 40) {
      return Math.abs(x) - Math.log(2);
    }
    double sinh = Math.sinh(x);
    return Math.log1p(sinh * sinh) / 2;
  }

  /** Returns ln(mean^k e^-mean / Γ(k + 1)), for a real k above -1. */
  public static double poisson(double k, double mean) {
    if (k == 0 || mean == 0) {
      return k == 0 ? -mean : -k * Double.POSITIVE_INFINITY;
    } else if (k < 30 || k > 2 * mean || k < mean / 2) {
      return k * Math.log(mean) - mean - LogGamma.value(k + 1);
    }
    double s = 1 / (k * k);
    double stirling = (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s / 1680))) / k;
    return k - mean - k * Math.log1p((k - mean) / mean) - stirling - Math.log(k) / 2 - ROOT_TWO_PI;
  }
}
