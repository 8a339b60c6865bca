package org.aleator.processes.copulas.pairs;

import java.util.stream.IntStream;

/** C = uv/(1 - θ(1 - u)(1 - v)), for θ in [-1, 1]. */
public record AliMikhailHaqPair(double theta) implements PairFormulas {
  private double denominator(double u, double v) {
    return 1 - theta + theta * (u + v * (1 - u));
  }

  @Override
  public double cumulative(double u, double v) {
    return u / denominator(u, v) * v;
  }

  @Override
  public double logDensity(double u, double v) {
    double d = denominator(u, v);
    // Each sign of θ has its own form without cancellation.
    double ratio = theta > 0
        ? 1 - theta + 2 * theta * (u / d) * v
        : ((1 + theta) * (1 + theta * (1 - u) * (1 - v)) - 2 * theta * ((1 - u) + (1 - v))) / d;
    return Math.log(ratio) - 2 * Math.log(d);
  }

  @Override
  public double conditional(double u, double v) {
    return u / denominator(u, v) * ((1 - theta + theta * u) / denominator(u, v));
  }

  @Override
  public double tau() {
    if (Math.abs(theta) < 0.1) {
      return IntStream.rangeClosed(1, 16)
          .mapToDouble(k -> 4 * Math.pow(theta, k) / (3 * k * (k + 1) * (k + 2)))
          .sum();
    }
    return theta == 1
        ? 1.0 / 3
        : 1 - 2 * (theta + (1 - theta) * (1 - theta) * Math.log1p(-theta)) / (3 * theta * theta);
  }

  @Override
  public double lowerTail() {
    return theta == 1 ? 0.5 : 0;
  }
}
