package org.aleator.processes.schemes;

import org.aleator.processes.Draws;

/** The exact step of dS = volatility S<sup>1 - gap</sup> dW, absorbed at 0. */
public final class ElasticStep {
  /** For a smaller gap, rounding in the power 1/gap would exceed the effect itself. */
  public static final double LOGNORMAL = 1e-8;

  private ElasticStep() {}

  /** Draws the price ratio that goes with a squared Bessel process run from 1 for this time. */
  public static double ratio(double gap, double time, Draws draws) {
    if (time < 1e-60) {
      return 1;
    }
    double bessel;
    if (gap < 0) {
      bessel = draws.noncentralChiSquared(2 - 1 / gap, 1 / time);
    } else {
      double unspent = 1 / time - 2 * draws.gamma(0.5 / gap);
      if (unspent <= 0) {
        return 0;
      }
      bessel = draws.noncentralChiSquared(2, unspent);
    }
    return Math.pow(time * bessel, 0.5 / gap);
  }
}
