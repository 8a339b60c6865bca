package org.aleator.pricing.lattices;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal law. */
final class Gaussian {
  private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

  private Gaussian() {}

  static double density(double x) {
    return PEAK * Math.exp(-x * x / 2);
  }

  static double below(double x) {
    return Erfc.value(-x * Math.sqrt(0.5)) / 2;
  }
}
