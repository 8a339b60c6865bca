package org.aleator.processes.copulas.pairs;

import org.aleator.numerics.functions.Logs;

/** C = 1 - (a + b - ab)^(1/θ) with a = (1 - u)^θ and b = (1 - v)^θ, for a θ above 1. */
public record JoePair(double theta) implements PairFormulas {
  private static final int TERMS = 20_000;

  private double logPower(double u) {
    return theta * Math.log1p(-u);
  }

  /** Returns ln(a + b - ab) from ln a and ln b. */
  private static double logUnion(double logA, double logB) {
    double neither = Math.expm1(logA) * Math.expm1(logB);
    return neither < 0.5 ? Math.log1p(-neither) : Logs.sum(logA, logB + Logs.log1mExp(logA));
  }

  @Override
  public double cumulative(double u, double v) {
    return -Math.expm1(logUnion(logPower(u), logPower(v)) / theta);
  }

  @Override
  public double logDensity(double u, double v) {
    double logA = logPower(u);
    double logB = logPower(v);
    double union = logUnion(logA, logB);
    return (1 - 1 / theta) * (logA + logB - union) - union + Math.log(theta - 1 + Math.exp(union));
  }

  @Override
  public double conditional(double u, double v) {
    double logA = logPower(u);
    double logB = logPower(v);
    return -Math.expm1(logA) * Math.exp((1 - 1 / theta) * (logB - logUnion(logA, logB)));
  }

  /** Sums 1 - (2/θ) Σ 1/((k + 2)(k + 1 + 2/θ)), with an integral for the rest of the series. */
  @Override
  public double tau() {
    double sum = 1 / (TERMS + 1 + 1 / theta);
    for (int k = TERMS - 1; k >= 0; k--) {
      sum += 1 / ((k + 2) * (k + 1 + 2 / theta));
    }
    return 1 - 2 / theta * sum;
  }

  @Override
  public double upperTail() {
    return 2 - Math.pow(2, 1 / theta);
  }
}
