package org.aleator.processes.estimation.likelihood;

/** Coordinates in which the stationary autoregressions fill a box: each lies in (-1, 1). */
public final class PartialCorrelations {
  /** The bound of a search, which keeps a root off the unit circle. */
  public static final double LARGEST = 1 - 1e-6;

  private PartialCorrelations() {}

  /** Returns the autoregression with these partial correlations, by Durbin and Levinson. */
  public static double[] coefficients(double[] point, int from, int count) {
    double[] coefficients = new double[count];
    for (int k = 0; k < count; k++) {
      double[] shorter = coefficients.clone();
      coefficients[k] = point[from + k];
      for (int j = 0; j < k; j++) {
        coefficients[j] -= coefficients[k] * shorter[k - 1 - j];
      }
    }
    return coefficients;
  }
}
