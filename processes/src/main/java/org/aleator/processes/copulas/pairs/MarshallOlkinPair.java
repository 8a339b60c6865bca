package org.aleator.processes.copulas.pairs;

/**
 * C = min(u^(1-a) v, u v^(1-b)), for a and b in (0, 1]. A share τ of its mass lies on the curve u^a
 * = v^b, where the conditional probability jumps; the density is that of the rest.
 */
public record MarshallOlkinPair(double a, double b) implements PairFormulas {
  private boolean pastCurve(double u, double v) {
    return a * Math.log(u) >= b * Math.log(v);
  }

  @Override
  public double cumulative(double u, double v) {
    return Math.min(Math.pow(u, 1 - a) * v, u * Math.pow(v, 1 - b));
  }

  @Override
  public double logDensity(double u, double v) {
    return pastCurve(u, v) ? Math.log1p(-a) - a * Math.log(u) : Math.log1p(-b) - b * Math.log(v);
  }

  @Override
  public double conditional(double u, double v) {
    return pastCurve(u, v) ? Math.pow(u, 1 - a) : (1 - b) * u / Math.pow(v, b);
  }

  @Override
  public double inverseConditional(double p, double v) {
    return Math.max(
        Math.min(Math.pow(v, b / a), p / (1 - b) * Math.pow(v, b)), Math.pow(p, 1 / (1 - a)));
  }

  @Override
  public double tau() {
    return a * b / (a + b - a * b);
  }

  @Override
  public double lowerTail() {
    return a == 1 && b == 1 ? 1 : 0;
  }

  @Override
  public double upperTail() {
    return Math.min(a, b);
  }
}
