package org.aleator.processes.estimation.filters;

/** The moments of points whose weights sum to 1. */
final class WeightedPoints {
  private WeightedPoints() {}

  static double[] mean(double[][] points, double[] weights) {
    double[] mean = new double[points[0].length];
    for (int k = 0; k < points.length; k++) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += weights[k] * (points[k][i] - points[0][i]);
      }
    }
    // Summing about one of the points keeps a number that does not vary exactly as it is.
    for (int i = 0; i < mean.length; i++) {
      mean[i] += points[0][i];
    }
    return mean;
  }

  /** Returns the weighted products of two sets of points, each taken about its own centre. */
  static double[][] covariance(
      double[][] left,
      double[] leftCentre,
      double[][] right,
      double[] rightCentre,
      double[] weights) {
    double[][] covariance = new double[leftCentre.length][rightCentre.length];
    for (int i = 0; i < leftCentre.length; i++) {
      for (int j = 0; j < rightCentre.length; j++) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
          sum += weights[k] * ((left[k][i] - leftCentre[i]) * (right[k][j] - rightCentre[j]));
        }
        covariance[i][j] = sum;
      }
    }
    return covariance;
  }

  static double[][] covariance(double[][] points, double[] centre, double[] weights) {
    return covariance(points, centre, points, centre, weights);
  }
}
