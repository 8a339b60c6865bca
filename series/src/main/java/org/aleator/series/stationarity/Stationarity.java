package org.aleator.series.stationarity;

import static org.aleator.series.stationarity.DickeyFullerRegression.FEWEST;

import org.aleator.numerics.Require;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Tests whose null hypothesis is that a series is stationary around its trend. A small p-value is
 * evidence of a unit root, a break or long memory. It comes from the exact limiting distribution.
 *
 * <pre>{@code
 * boolean wanders = Stationarity.kpss(rates, Trend.CONSTANT).rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Stationarity {
  private static final String KPSS = "the KPSS test";
  private static final int MOST_AUTOREGRESSIVE_LAGS = 50;

  private Stationarity() {}

  /**
   * The test of Kwiatkowski, Phillips, Schmidt and Shin (1992), with the lags of Hobijn, Franses
   * and Ooms (2004). It rejects too often if the series is stationary but slow to revert.
   */
  public static TestResult kpss(double[] values, Trend trend) {
    double[] residuals = residuals(values, trend);
    int n = residuals.length;
    double variance = Sums.squares(residuals);
    double slope = 0;
    for (int lag = 1; lag <= Math.pow(n, 2.0 / 9); lag++) {
      double products = 2 * Sums.lagged(residuals, lag);
      variance += products;
      slope += lag * products;
    }
    double lags = 1.1447 * Math.cbrt(n * Math.pow(slope / variance, 2));
    // The ratio has no bound where the variance nearly cancels, and n - 1 lags always give ½.
    return test(residuals, trend, (int) Math.min(lags, Math.min(n / 2.0 - 5, 10 * Math.sqrt(n))));
  }

  /** The KPSS test with so many lags in its long-run variance. */
  public static TestResult kpss(double[] values, Trend trend, int lags) {
    double[] residuals = residuals(values, trend);
    DickeyFullerRegression.requireLags(KPSS, lags, values.length);
    return test(residuals, trend, lags);
  }

  /**
   * Leybourne and McCabe's (1994) test, which takes the series for an autoregression of order
   * {@code lags}, at most 50, and so keeps its level better than KPSS where that is true. It has
   * little power against a pure random walk, which is an autoregression too.
   */
  public static TestResult leybourneMcCabe(double[] values, Trend trend, int lags) {
    String method = "the Leybourne-McCabe test";
    if (trend == Trend.NONE) {
      throw new IllegalArgumentException(method + " needs a constant or a linear trend");
    }
    Require.count("lags", lags, 0, MOST_AUTOREGRESSIVE_LAGS);
    double[] z = Sample.of(method, values, FEWEST).scores();
    DickeyFullerRegression.requireLags(method, lags, z.length);
    double[] filtered = LocalLevelFilter.apply(method, z, lags, trend == Trend.LINEAR);
    TestResult result = test(trend.removeFrom(method, filtered), trend, 0);
    return new TestResult(result.statistic(), result.pValue(), lags);
  }

  private static double[] residuals(double[] values, Trend trend) {
    return trend.removeFrom(KPSS, trend.scores(Sample.of(KPSS, values, FEWEST)));
  }

  private static TestResult test(double[] residuals, Trend trend, int lags) {
    double n = residuals.length;
    double statistic =
        Sums.squares(Sums.running(residuals)) / (n * n) / Sums.longRunVariance(residuals, lags);
    return new TestResult(statistic, PartialSumLaw.pValue(statistic, trend), lags);
  }
}
