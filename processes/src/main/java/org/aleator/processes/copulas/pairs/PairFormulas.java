package org.aleator.processes.copulas.pairs;

import org.aleator.processes.distributions.calculus.Roots;

/** A copula of two variables. Every argument lies strictly between 0 and 1. */
public interface PairFormulas {
  double cumulative(double u, double v);

  double logDensity(double u, double v);

  /** Returns ∂C/∂v. */
  double conditional(double u, double v);

  default double inverseConditional(double p, double v) {
    return Roots.ofRising(u -> conditional(u, v) / p - 1, 0, 1);
  }

  double tau();

  default double lowerTail() {
    return 0;
  }

  default double upperTail() {
    return 0;
  }

  /** Returns the tail dependence of low values of one variable with high values of the other. */
  default double crossTail() {
    return 0;
  }
}
