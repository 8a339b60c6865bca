package org.aleator.series.inference;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Tests of whether earlier values say anything about later ones, or about their size.
 *
 * <pre>{@code
 * boolean volatilityClusters = SerialDependence.arch(returns, 10).rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class SerialDependence {
  private SerialDependence() {}

  /** Returns the sample autocorrelations at lags 0 to {@code lags}. */
  public static double[] autocorrelations(double[] values, int lags) {
    return autocorrelations("an autocorrelation at lag " + lags, values, lags);
  }

  private static double[] autocorrelations(String method, double[] values, int lags) {
    Require.count("lags", lags, 1, Design.MOST_LAGS);
    double[] z = Sample.of(method, values, lags + 5).scores();
    double[] correlations = new double[lags + 1];
    Arrays.setAll(correlations, lag -> lag == 0 ? 1 : Sums.lagged(z, lag) / z.length);
    return correlations;
  }

  /**
   * Ljung and Box's (1978) test, whose null hypothesis is that the values are independent. It looks
   * for autocorrelation, but also rejects too often where volatility clusters.
   */
  public static TestResult ljungBox(double[] values, int lags) {
    return ljungBox(values, lags, 0);
  }

  /** The Ljung-Box test of the residuals of an ARMA model with so many fitted coefficients. */
  public static TestResult ljungBox(double[] residuals, int lags, int fitted) {
    double[] correlations =
        autocorrelations("the Ljung-Box test with " + lags + " lags", residuals, lags);
    Require.count("fitted", fitted, 0, lags - 1);
    double n = residuals.length;
    double statistic = 0;
    for (int lag = 1; lag <= lags; lag++) {
      statistic += n * (n + 2) * correlations[lag] * correlations[lag] / (n - lag);
    }
    return chiSquared(statistic, lags - fitted, lags);
  }

  /**
   * Diebold's (1986) form of the test, whose null hypothesis is that the values are uncorrelated,
   * though their volatility may cluster. Each lag's products are scaled by their own squares.
   */
  public static TestResult robustPortmanteau(double[] values, int lags) {
    Require.count("lags", lags, 1, Design.MOST_LAGS);
    String method = "the robust portmanteau test with " + lags + " lags";
    double[] z = Sample.of(method, values, lags + 5).scores();
    double[] squares = Arrays.stream(z).map(x -> x * x).toArray();
    double statistic = 0;
    for (int lag = 1; lag <= lags; lag++) {
      double variance = Sums.lagged(squares, lag);
      statistic += variance == 0 ? 0 : Math.pow(Sums.lagged(z, lag), 2) / variance;
    }
    return chiSquared(statistic, lags, lags);
  }

  /**
   * Engle's (1982) test, whose null hypothesis is that the squared deviations from the mean do not
   * depend on their own lags. Remove any autocorrelation first, since it too makes the test reject.
   */
  public static TestResult arch(double[] values, int lags) {
    Require.count("lags", lags, 1, Design.MOST_LAGS);
    String method = "the ARCH test with " + lags + " lags";
    double[] squares = Arrays.stream(Sample.of(method, values, 2 * lags + 10).scores())
        .map(x -> x * x)
        .toArray();
    LeastSquares fit = new Design(method, squares.length - lags)
        .constant()
        .lags(squares, lags, lags)
        .fit(squares, lags);
    return chiSquared(
        fit.rows() * (1 - fit.residualSquares() / fit.residualSquares(1)), lags, lags);
  }

  private static TestResult chiSquared(double statistic, int freedom, int lags) {
    return new TestResult(
        statistic, ChiSquaredDistribution.of(freedom).survivalProbability(statistic), lags);
  }
}
