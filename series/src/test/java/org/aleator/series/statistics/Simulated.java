package org.aleator.series.statistics;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Series with known properties. {@link Random}'s normal values are the same on every JDK. */
final class Simulated {
  // The names in expected.tsv. Each has 200 values.
  static final double[] WALK = at(sums(ar(new Random(1), 200, 0.5)), 50, 1);
  static final double[] AR = at(ar(new Random(2), 200, 0.6), 10, 1);
  static final double[] PARTNER = each(200, t -> 2 * WALK[t] + 3 * AR[t]);
  static final double[] OTHER = at(walk(new Random(3), 200), 20, 0.5);
  static final double[] RETURNS = at(garch(new Random(4), 200, 0.1, 0.1), 0.001, 0.01);
  static final double[] NOISE = noise(new Random(5), 200);
  static final double[] SHIFTED = each(200, t -> NOISE[t] + (t < 120 ? 0 : 0.4));
  static final double[] STEPS =
      each(200, t -> t < 50 ? NOISE[t] : t < 130 ? 3 + NOISE[t] : 3 * NOISE[t]);
  static final double[][] FACTORS = {RETURNS, at(AR, -0.18, 0.02)};
  static final double[][] ASSETS = assets(new Random(6), FACTORS, 6, 0.02);

  private Simulated() {}

  static double[] each(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  static double[] at(double[] values, double level, double unit) {
    return Arrays.stream(values).map(value -> level + unit * value).toArray();
  }

  static double[] plus(double[] a, double[] b) {
    return each(a.length, t -> a[t] + b[t]);
  }

  static double[] noise(RandomGenerator random, int n) {
    return each(n, t -> random.nextGaussian());
  }

  static double[] sums(double[] steps) {
    double[] sums = steps.clone();
    for (int t = 1; t < sums.length; t++) {
      sums[t] += sums[t - 1];
    }
    return sums;
  }

  static double[] walk(RandomGenerator random, int n) {
    return sums(noise(random, n));
  }

  static double[] ar(RandomGenerator random, int n, double phi) {
    return filtered(noise(random, n), phi);
  }

  static double[] filtered(double[] shocks, double phi) {
    double[] values = shocks.clone();
    for (int t = 1; t < values.length; t++) {
      values[t] += phi * values[t - 1];
    }
    return values;
  }

  /** GJR-GARCH(1, 1) with variance 1 and persistence 0.95. */
  static double[] garch(RandomGenerator random, int n, double alpha, double gamma) {
    double[] values = new double[n];
    double variance = 1;
    for (int t = 0; t < n; t++) {
      values[t] = Math.sqrt(variance) * random.nextGaussian();
      variance = 0.05
          + (0.95 - alpha - gamma / 2) * variance
          + (alpha + (values[t] < 0 ? gamma : 0)) * values[t] * values[t];
    }
    return values;
  }

  static double[][] assets(RandomGenerator random, double[][] factors, int count, double noise) {
    double[][] assets = new double[count][];
    for (int i = 0; i < count; i++) {
      assets[i] = at(noise(random, factors[0].length), 0, noise);
      for (double[] factor : factors) {
        assets[i] = plus(assets[i], at(factor, 0, 1 + 0.5 * random.nextGaussian()));
      }
    }
    return assets;
  }
}
