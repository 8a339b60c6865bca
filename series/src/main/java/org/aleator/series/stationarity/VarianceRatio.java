package org.aleator.series.stationarity;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Lo and MacKinlay's (1988) test, whose null hypothesis is a random walk with drift. It uses
 * overlapping sums, corrects their bias, and allows the volatility to change.
 *
 * <pre>{@code
 * VarianceRatio weekly = VarianceRatio.of(logPrices, 5);
 * boolean reverts = weekly.ratio() < 1 && weekly.test().rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class VarianceRatio {
  private final double ratio;
  private final TestResult test;

  private VarianceRatio(double ratio, TestResult test) {
    this.ratio = ratio;
    this.test = test;
  }

  /** Compares the changes of the levels over {@code period} steps with those over one. */
  public static VarianceRatio of(double[] levels, int period) {
    Require.count("period", period, 2, Design.MOST_LAGS);
    String method = "the variance ratio over " + period + " steps";
    double[] changes =
        Sums.differences(Sample.of(method, levels, 4 * period + 10).scores());
    int n = changes.length;
    double[] shocks = new Design(method, n).constant().fit(changes, 0).residuals();
    double[] walk = Sums.running(shocks);
    double longSquares = 0;
    for (int t = period; t <= n; t++) {
      longSquares += Math.pow(walk[t] - walk[t - period], 2);
    }
    double shortSquares = Sums.squares(shocks);
    double ratio = longSquares
        / (period * (n - period + 1.0) * (1 - (double) period / n))
        / (shortSquares / (n - 1));
    double[] shares =
        Arrays.stream(shocks).map(shock -> shock * shock / shortSquares).toArray();
    double variance = 0;
    for (int lag = 1; lag < period; lag++) {
      variance += Math.pow(2 - 2.0 * lag / period, 2) * Sums.lagged(shares, lag);
    }
    if (!(variance > 1e-20)) {
      throw new IllegalArgumentException(
          method + " needs changes that come close together, but the series is mostly constant");
    }
    double score = (ratio - 1) / Math.sqrt(variance);
    return new VarianceRatio(
        ratio, new TestResult(score, 2 * StandardNormal.cumulative(-Math.abs(score)), period));
  }

  /**
   * Returns the ratio of variances per step: below 1 if changes reverse, above 1 if they persist.
   */
  public double ratio() {
    return ratio;
  }

  /** Returns the two-sided test that the ratio is 1. Its statistic is a normal score. */
  public TestResult test() {
    return test;
  }
}
