package org.aleator.processes.copulas.pairs;

import org.aleator.numerics.functions.Logs;

/** C = uv(1 + θ(1 - u)(1 - v)), in terms that do not cancel. At θ = 0 it is exact independence. */
public record FarlieGumbelMorgensternPair(double theta) implements PairFormulas {
  @Override
  public double cumulative(double u, double v) {
    return u
        * v
        * (theta >= 0 ? 1 + theta * (1 - u) * (1 - v) : 1 + theta - theta * (u + v * (1 - u)));
  }

  @Override
  public double logDensity(double u, double v) {
    return Logs.sum(
        Math.log1p(-Math.abs(theta)),
        Math.log(2 * Math.abs(theta) * (rising(v) * u + falling(v) * (1 - u))));
  }

  @Override
  public double conditional(double u, double v) {
    return u * (1 - Math.abs(theta) + Math.abs(theta) * (rising(v) * u + falling(v) * (2 - u)));
  }

  @Override
  public double inverseConditional(double p, double v) {
    return theta == 0 ? p : PairFormulas.super.inverseConditional(p, v);
  }

  /** Returns the weight of the part whose density rises with u. */
  private double rising(double v) {
    return theta > 0 ? v : 1 - v;
  }

  private double falling(double v) {
    return theta > 0 ? 1 - v : v;
  }

  @Override
  public double tau() {
    return 2 * theta / 9;
  }
}
