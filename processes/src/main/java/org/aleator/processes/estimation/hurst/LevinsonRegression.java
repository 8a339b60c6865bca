package org.aleator.processes.estimation.hurst;

import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.gaussian.FractionalGaussianNoise;

/** Generalised least squares with fGn errors, by the Durbin-Levinson recursion. */
public final class LevinsonRegression {
  private LevinsonRegression() {}

  /**
   * Returns the fit and its exact deviance, restricted so that estimating the mean costs no bias.
   */
  public static FixedHurstFit fit(LevelsAndChanges steps, double hurst) {
    int n = steps.count();
    double[] x = steps.levels();
    double[] y = steps.changes();
    FractionalGaussianNoise noise = new FractionalGaussianNoise(hurst, 1);
    double[] covariance = new double[n + 1];
    for (int lag = 0; lag <= n; lag++) {
      covariance[lag] = noise.autocorrelation(lag);
    }
    // weights[k] multiplies the value k steps back in the best linear prediction.
    double[] weights = new double[n + 1];
    double variance = 1;
    double logDeterminant = 0;
    double one = 1;
    double sum1 = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    double sumYy = 0;
    for (int t = 0; t < n; t++) {
      double newX = x[t];
      double newY = y[t];
      double unexplained = covariance[t + 1];
      for (int k = 1; k <= t; k++) {
        newX -= weights[k] * x[t - k];
        newY -= weights[k] * y[t - k];
        unexplained -= weights[k] * covariance[t + 1 - k];
      }
      sum1 += one * one / variance;
      sumX += one * newX / variance;
      sumY += one * newY / variance;
      sumXx += newX * newX / variance;
      sumXy += newX * newY / variance;
      sumYy += newY * newY / variance;
      logDeterminant += Math.log(variance);

      double reflection = unexplained / variance;
      for (int low = 1, high = t; low <= high; low++, high--) {
        double near = weights[low];
        double far = weights[high];
        weights[low] = near - reflection * far;
        weights[high] = far - reflection * near;
      }
      weights[t + 1] = reflection;
      one *= 1 - reflection;
      variance *= 1 - reflection * reflection;
    }
    ReversionRegression regression =
        ReversionRegression.of(steps, sumX, sumY, sum1, sumXx, sumXy, sumYy);
    return new FixedHurstFit(
        regression, (n - 1) * Math.log(regression.squares()) + logDeterminant + Math.log(sum1));
  }
}
