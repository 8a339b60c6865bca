package org.aleator.processes.copulas.pairs;

import org.aleator.numerics.functions.BivariateNormal;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The copula of two normal variables with a correlation strictly between -1 and 1. */
public record GaussianPair(double rho) implements PairFormulas {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private static double score(double u) {
    return NORMAL.inverseCumulativeProbability(u);
  }

  /** Returns the deviation of one variable given the other. */
  static double spread(double rho) {
    return Math.sqrt((1 - rho) * (1 + rho));
  }

  @Override
  public double cumulative(double u, double v) {
    return BivariateNormal.probability(score(u), score(v), rho);
  }

  @Override
  public double logDensity(double u, double v) {
    double x = score(u);
    double z = (x - rho * score(v)) / spread(rho);
    return (x - z) * (x + z) / 2 - Math.log(spread(rho));
  }

  @Override
  public double conditional(double u, double v) {
    return NORMAL.cumulativeProbability((score(u) - rho * score(v)) / spread(rho));
  }

  @Override
  public double inverseConditional(double p, double v) {
    return NORMAL.cumulativeProbability(rho * score(v) + spread(rho) * score(p));
  }

  @Override
  public double tau() {
    return 2 / Math.PI * Math.asin(rho);
  }
}
