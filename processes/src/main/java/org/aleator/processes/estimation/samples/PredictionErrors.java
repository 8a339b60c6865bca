package org.aleator.processes.estimation.samples;

import java.util.Arrays;

/** Looks for what a model has missed in its errors of prediction, which have mean 0. */
public final class PredictionErrors {
  private static final int LAGS = 5;

  /** The chi-squared value for that many lags that a right model exceeds once in 10,000 series. */
  private static final double LIMIT = 25.74;

  private PredictionErrors() {}

  /**
   * Tests the first lags, each against its own variance, so that clustering is not mistaken for it.
   */
  public static boolean areCorrelated(double[] errors) {
    double statistic = 0;
    for (int lag = 1; lag <= LAGS; lag++) {
      double sum = 0;
      double squares = 0;
      for (int t = lag; t < errors.length; t++) {
        double product = errors[t] * errors[t - lag];
        sum += product;
        squares += product * product;
      }
      statistic += sum * sum / squares;
    }
    return statistic > LIMIT;
  }

  /** Returns whether large errors follow large ones. */
  public static boolean areClustered(double[] errors) {
    return areCorrelated(
        SeriesArithmetic.centred(Arrays.stream(errors).map(Math::abs).toArray()));
  }

  /** Returns whether the kurtosis is clearly above a normal law's. */
  public static boolean haveHeavyTails(double[] errors) {
    int n = errors.length;
    double precision = n / SeriesArithmetic.dot(errors, errors);
    double fourths = 0;
    for (double error : errors) {
      double square = error * error * precision;
      fourths += square * square;
    }
    // The sample kurtosis has a long right tail, hence the margin of 1.
    return fourths / n - 3 > 1 + ResidualChecks.LIMIT * Math.sqrt(24.0 / n);
  }
}
