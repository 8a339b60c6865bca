package org.aleator.processes.timeseries;

import java.util.List;
import org.aleator.numerics.Require;

/** Coefficients of past values, from lag 1. */
final class LagCoefficients {
  static final int MAX_ORDER = 1000;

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

  static double sum(List<Double> coefficients) {
    return coefficients.stream().reduce(0.0, Double::sum);
  }

  /**
   * Returns the best predictors from 0, 1, … past values, by Durbin-Levinson run backwards. It
   * refuses an autoregression that is not stationary.
   */
  static double[][] predictors(String name, List<Double> ar, String cure) {
    double[][] predictors = new double[ar.size() + 1][];
    predictors[ar.size()] = toArray(ar);
    for (int k = ar.size(); k > 0; k--) {
      double[] longer = predictors[k];
      double partial = longer[k - 1];
      if (!(Math.abs(partial) < 1 - 1e-12)) {
        throw new IllegalArgumentException(
            name + " must be stationary, but " + ar + " has a unit or explosive root; " + cure);
      }
      predictors[k - 1] = new double[k - 1];
      for (int j = 0; j < k - 1; j++) {
        predictors[k - 1][j] = (longer[j] + partial * longer[k - 2 - j]) / (1 - partial * partial);
      }
    }
    return predictors;
  }
}
