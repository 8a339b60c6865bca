package org.aleator.series.stationarity;

import org.aleator.numerics.Require;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sums;

/** Regresses a series' change on a trend, its last level and its earlier changes. */
final class DickeyFullerRegression {
  static final int FEWEST = 20;

  private final String method;
  private final Trend trend;
  private final double[] levels;
  private final double[] changes;

  DickeyFullerRegression(String method, double[] levels, Trend trend) {
    this.method = method;
    this.trend = trend;
    this.levels = levels;
    changes = Sums.differences(levels);
  }

  /** Returns Schwert's (1989) rule for the most lags that a series may need. */
  static int schwertLags(int count) {
    return (int) Math.ceil(12 * Math.pow(count / 100.0, 0.25));
  }

  /** Refuses lags that would leave too few rows. */
  static void requireLags(String method, int lags, int count) {
    Require.count("lags", lags, 0, Design.MOST_LAGS);
    if (count < 2 * lags + 10) {
      throw new IllegalArgumentException(method + " with " + lags + " lags needs at least "
          + (2 * lags + 10) + " values, but the series has " + count + "; use fewer lags");
    }
  }

  /** Returns the lags with the least Akaike criterion, all being fitted to the same rows. */
  int bestLags() {
    // In a short series, Akaike's criterion runs to the most lags unless they are kept few.
    int most = Math.min(schwertLags(levels.length), levels.length / 4 - 2);
    LeastSquares fit = fit(most);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int lags = 0; lags <= most; lags++) {
      double criterion =
          fit.rows() * Math.log(fit.residualSquares(trend.terms + 1 + lags)) + 2 * lags;
      if (criterion < least) {
        least = criterion;
        best = lags;
      }
    }
    return best;
  }

  /** Returns the t statistic of the level. */
  double statistic(int lags) {
    LeastSquares fit = fit(lags);
    return fit.coefficient(trend.terms) / fit.standardError(trend.terms);
  }

  LeastSquares fit(int lags) {
    requireLags(method, lags, levels.length);
    return trend
        .design(method, changes.length - lags)
        .add(levels, lags)
        .lags(changes, lags, lags)
        .fit(changes, lags);
  }
}
