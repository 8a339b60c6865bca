package org.aleator.numerics.functions;

import org.apache.commons.numbers.gamma.LogGamma;

/** The modified Bessel function of the first kind, which Commons Numbers lacks. */
public final class Bessel {
  private static final double ASYMPTOTIC_FROM = 60;

  private Bessel() {}

  /** Returns ln(I_order(z) exp(-z)) to within 1e-8, for an order above -1 and a positive z. */
  public static double logScaledI(double order, double z) {
    double r = Math.sqrt(order * order + z * z);
    if (r < ASYMPTOTIC_FROM) {
      double sum = 1;
      double term = 1;
      for (int k = 1; term > 1e-17 * sum; k++) {
        term *= z * z / (4 * k * (k + order));
        sum += term;
      }
      return order * Math.log(z / 2) - LogGamma.value(order + 1) + Math.log(sum) - z;
    }
    // Debye's uniform expansion (DLMF 10.41.3), in powers of 1/r so that it holds at order 0 too.
    double p = order * order / (r * r);
    double first = (3 - 5 * p) / 24;
    double second = (81 + p * (-462 + p * 385)) / 1152;
    double third = (30375 + p * (-369603 + p * (765765 - p * 425425))) / 414720;
    double excess = order * order / (r + z);
    return excess
        - order * Math.log1p((order + excess) / z)
        - Math.log(2 * Math.PI * r) / 2
        + Math.log1p((first + (second + third / r) / r) / r);
  }
}
