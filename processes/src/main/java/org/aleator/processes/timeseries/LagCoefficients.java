package org.aleator.processes.timeseries;

import java.util.List;
import org.aleator.numerics.Require;

/** Coefficients of past values, from lag 1. */
final class LagCoefficients {
  private static final int MAX_ORDER = 1000;

  private LagCoefficients() {}

  static List<Double> checked(String name, List<Double> coefficients) {
    Require.count("the length of " + name, coefficients.size(), 0, MAX_ORDER);
    return Require.finite(name, coefficients);
  }

  static double[] toArray(List<Double> coefficients) {
    return coefficients.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the weighted sum of the values before index {@code now}, as far back as they go. */
  static double weightedPast(double[] coefficients, double[] values, int now) {
    double sum = 0;
    for (int lag = Math.min(now, coefficients.length); lag > 0; lag--) {
      sum += coefficients[lag - 1] * values[now - lag];
    }
    return sum;
  }
}
