package org.aleator.series.stationarity;

/**
 * The limiting distribution of the KPSS statistic, which is the integral of a squared Brownian
 * motion, bridge or second-level bridge. Smirnov's (1937) formula gives its tail from the Fredholm
 * determinant D(u²), as an alternating sum of integrals over the intervals where D is negative. The
 * determinants are those of Nabeya and Tanaka (1988).
 */
final class PartialSumLaw {
  private static final int NODES = 256;

  /** The chance of a smaller statistic is below 1e-20. */
  private static final double SMALLEST = 0.002;

  private PartialSumLaw() {}

  static double pValue(double statistic, Trend trend) {
    if (statistic < SMALLEST) {
      return 1;
    }
    double sum = 0;
    for (int k = 1; ; k++) {
      double term = integral(statistic, trend, zero(trend, 2 * k - 1), zero(trend, 2 * k));
      sum += k % 2 == 1 ? term : -term;
      if (term <= 1e-16 * sum) {
        return Math.min(1, sum);
      }
    }
  }

  /** Chebyshev's nodes absorb the inverse square roots at the ends. */
  private static double integral(double x, Trend trend, double from, double to) {
    double radius = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      double angle = Math.PI * (i + 0.5) / NODES;
      double u = from + radius * (1 - Math.cos(angle));
      sum += Math.exp(-u * u * x / 2) * Math.sin(angle) / (u * Math.sqrt(-determinant(trend, u)));
    }
    return 2 * radius * sum / NODES;
  }

  private static double determinant(Trend trend, double u) {
    return switch (trend) {
      case NONE -> Math.cos(u);
      case CONSTANT -> Math.sin(u) / u;
      case LINEAR ->
        48 * Math.sin(u / 2) * (Math.sin(u / 2) - u / 2 * Math.cos(u / 2)) / Math.pow(u, 4);
    };
  }

  private static double zero(Trend trend, int number) {
    return switch (trend) {
      case NONE -> (number - 0.5) * Math.PI;
      case CONSTANT -> number * Math.PI;
      case LINEAR -> number % 2 == 1 ? (number + 1) * Math.PI : 2 * tangentRoot(number / 2);
    };
  }

  /** Returns the k-th positive solution of tan z = z. Each step gains more than a digit. */
  private static double tangentRoot(int k) {
    double z = (k + 0.5) * Math.PI;
    for (int step = 0; step < 14; step++) {
      z = k * Math.PI + Math.atan(z);
    }
    return z;
  }
}
