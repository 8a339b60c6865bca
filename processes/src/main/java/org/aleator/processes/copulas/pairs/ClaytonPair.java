package org.aleator.processes.copulas.pairs;

import org.aleator.numerics.functions.Logs;

/** C = (u^-θ + v^-θ - 1)^(-1/θ), for a positive θ. */
public record ClaytonPair(double theta) implements PairFormulas {
  /** Returns θ ln(min(u, v)/C). */
  private double excess(double u, double v) {
    double larger = Math.max(u, v);
    return Math.log1p(
        -Math.pow(Math.min(u, v) / larger, theta) * Math.expm1(theta * Math.log(larger)));
  }

  @Override
  public double cumulative(double u, double v) {
    return Math.min(u, v) * Math.exp(-excess(u, v) / theta);
  }

  @Override
  public double logDensity(double u, double v) {
    return Math.log1p(theta)
        - theta * Math.abs(Math.log(u / v))
        - Math.log(Math.max(u, v))
        - (2 + 1 / theta) * excess(u, v);
  }

  @Override
  public double conditional(double u, double v) {
    return Math.exp((1 + theta) * (Math.min(0, Math.log(u / v)) - excess(u, v) / theta));
  }

  @Override
  public double inverseConditional(double p, double v) {
    double k = -Math.log(p) * theta / (1 + theta);
    return Math.exp(-Logs.log1pExp(k + Logs.log1mExp(-k) - theta * Math.log(v)) / theta);
  }

  @Override
  public double tau() {
    return theta / (theta + 2);
  }

  @Override
  public double lowerTail() {
    return Math.pow(2, -1 / theta);
  }
}
