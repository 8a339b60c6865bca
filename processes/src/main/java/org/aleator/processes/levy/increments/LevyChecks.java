package org.aleator.processes.levy.increments;

import org.aleator.numerics.Require;
import org.apache.commons.numbers.complex.Complex;

/** The checks that Lévy laws share. */
public final class LevyChecks {
  private LevyChecks() {}

  /** Requires an argument at which an exponent exists. */
  public static void moment(boolean isFinite, Complex z) {
    Require.check(
        isFinite,
        "the real part of z",
        "be an order at which E[exp(order X)] is finite",
        z.getReal());
  }

  /** Requires the parameters of tempered jumps in both directions. */
  public static void twoSided(
      double upWeight, double upRate, double downWeight, double downRate, double alpha) {
    Require.nonNegative("upWeight", upWeight);
    Require.positive("upRate", upRate);
    Require.nonNegative("downWeight", downWeight);
    Require.positive("downRate", downRate);
    Require.check(alpha >= 0 && alpha < 2, "alpha", "lie in [0, 2)", alpha);
  }
}
