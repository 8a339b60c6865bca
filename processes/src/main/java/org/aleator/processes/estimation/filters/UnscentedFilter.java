package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Tracks the hidden state of a {@link GaussianStateSpace} without simulation: the unscented Kalman
 * filter of Julier and Uhlmann (2004).
 *
 * <pre>{@code
 * FilteredStates states = UnscentedFilter.STANDARD.run(model, observations);
 * }</pre>
 *
 * <p>For a linear model it is the Kalman filter, and exact. Otherwise it takes the state to be
 * normal, so it cannot follow a law with two peaks; a {@link ParticleFilter} can. With n numbers in
 * the state, the sigma points lie alpha √(n + kappa) standard deviations from the mean.
 *
 * @param alpha the spread of the sigma points, above 0
 * @param beta the centre's extra weight in a covariance, at least 0; 2 suits a normal state
 * @param kappa a further spread, above -n
 * @since 0.2.0
 */
public record UnscentedFilter(double alpha, double beta, double kappa) {
  /** Has no negative weights, so covariances stay positive in any dimension. */
  public static final UnscentedFilter STANDARD = new UnscentedFilter(1, 2, 0);

  /** Checks the parameters. */
  public UnscentedFilter {
    Require.positive("alpha", alpha);
    Require.nonNegative("beta", beta);
    Require.finite("kappa", kappa);
  }

  /** Filters observations of one number each. */
  public FilteredStates run(GaussianStateSpace model, double[] observations) {
    return run(model, Observations.rows(observations));
  }

  /**
   * Filters observations, one a row.
   *
   * @throws IllegalArgumentException if one is not finite, or a covariance stops being positive
   */
  public FilteredStates run(GaussianStateSpace model, double[][] observations) {
    int dimension = model.dimension();
    Require.check(kappa > -dimension, "kappa", "be above " + -dimension, kappa);
    Observations.check(observations, dimension);
    double reach = alpha * alpha * (dimension + kappa);
    double[] meanWeights = new double[2 * dimension + 1];
    Arrays.setAll(meanWeights, k -> k == 0 ? 1 - dimension / reach : 0.5 / reach);
    double[] weights = meanWeights.clone();
    weights[0] += 1 - alpha * alpha + beta;

    double[][] means = new double[observations.length][];
    double[][][] covariances = new double[observations.length][][];
    double[] mean = model.startMean();
    double[][] covariance = model.startCovariance();
    double logLikelihood = 0;
    for (int t = 0; t < observations.length; t++) {
      int step = t;
      if (step > 0) {
        double[][] moved =
            map(sigmaPoints(mean, covariance, reach, step), x -> model.expectedState(step, x));
        mean = WeightedPoints.mean(moved, meanWeights);
        covariance = sum(WeightedPoints.covariance(moved, mean, weights), model.stateNoise());
      }
      double[][] points = sigmaPoints(mean, covariance, reach, step);
      double[][] seen = map(points, x -> model.expectedObservation(step, x));
      double[] expected = WeightedPoints.mean(seen, meanWeights);
      NormalDensity forecast = new NormalDensity(
          "the observation's covariance at step " + step,
          sum(WeightedPoints.covariance(seen, expected, weights), model.observationNoise()));
      double[] surprise = GaussianStateSpace.surprise(observations[step], expected);
      logLikelihood += forecast.log(surprise);
      RealMatrix gain = MatrixUtils.createRealMatrix(
              WeightedPoints.covariance(points, mean, seen, expected, weights))
          .multiply(forecast.precision());

      // Joseph's form, a sum of squares, stays positive where subtracting covariances would not.
      double[][] left = new double[points.length][];
      Arrays.setAll(
          left, k -> moved(points[k], gain, GaussianStateSpace.surprise(expected, seen[k])));
      RealMatrix noise = gain.multiply(MatrixUtils.createRealMatrix(model.observationNoise()))
          .multiplyTransposed(gain);
      covariance = sum(WeightedPoints.covariance(left, mean, weights), noise.getData());
      mean = moved(mean, gain, surprise);
      means[step] = mean;
      covariances[step] = covariance;
    }
    return new FilteredStates(means, covariances, logLikelihood, List.of());
  }

  private static double[][] sigmaPoints(
      double[] mean, double[][] covariance, double reach, int step) {
    Cholesky factor = Cholesky.of("the state's covariance at step " + step, covariance);
    double[][] points = new double[2 * mean.length + 1][];
    points[0] = mean;
    for (int k = 1; k < points.length; k++) {
      double[] point = new double[mean.length];
      point[(k - 1) / 2] = (k % 2 == 0 ? -1 : 1) * Math.sqrt(reach);
      factor.multiply(point);
      Arrays.setAll(point, i -> mean[i] + point[i]);
      points[k] = point;
    }
    return points;
  }

  private static double[][] map(double[][] points, UnaryOperator<double[]> function) {
    return Arrays.stream(points).map(function).toArray(double[][]::new);
  }

  /** Returns state + gain × surprise. */
  private static double[] moved(double[] state, RealMatrix gain, double[] surprise) {
    double[] moved = gain.operate(surprise);
    Arrays.setAll(moved, i -> state[i] + moved[i]);
    return moved;
  }

  /** Adds two covariances, and makes the result exactly symmetric. */
  private static double[][] sum(double[][] first, double[][] second) {
    double[][] sum = new double[first.length][first.length];
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j <= i; j++) {
        sum[i][j] = first[i][j] + second[i][j];
        sum[j][i] = sum[i][j];
      }
    }
    return sum;
  }
}
