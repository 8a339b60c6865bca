package org.aleator.series.stationarity;

import java.util.Arrays;
import org.aleator.numerics.minima.IntervalSearch;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sums;

/**
 * Removes a series' autoregression, as Leybourne and McCabe (1994) do. What remains is noise around
 * a level that may wander, so the changes follow ARMA(p, 1) with a moving average e(t) - θe(t - 1)
 * and θ in [0, 1]. That is fitted by maximum likelihood, given the first p + 1 values.
 */
final class LocalLevelFilter {
  private final String method;
  private final double[] changes;
  private final int lags;
  private final boolean drifts;
  private final int rows;

  private LocalLevelFilter(String method, double[] levels, int lags, boolean drifts) {
    this.method = method;
    this.lags = lags;
    this.drifts = drifts;
    changes = Sums.differences(levels);
    rows = changes.length - lags;
  }

  static double[] apply(String method, double[] levels, int lags, boolean drifts) {
    if (lags == 0) {
      return levels;
    }
    LocalLevelFilter filter = new LocalLevelFilter(method, levels, lags, drifts);
    double theta = filter.likeliestTheta();
    LeastSquares fit = filter.fit(theta, filter.variances(theta));
    double[] filtered = Arrays.copyOfRange(levels, lags, levels.length);
    for (int lag = 1; lag <= lags; lag++) {
      for (int t = 0; t < filtered.length; t++) {
        filtered[t] -= fit.coefficient(lag - 1) * levels[lags + t - lag];
      }
    }
    return filtered;
  }

  /** The likelihood may have several peaks, and one within 1/n of θ = 1, so a scan comes first. */
  private double likeliestTheta() {
    int last = (int) (2 * Math.log(rows)) + 2;
    double[] grid = new double[last + 1];
    Arrays.setAll(grid, i -> i == last ? 1 : -Math.expm1(-i / 2.0));
    double[] costs = Arrays.stream(grid).map(this::cost).toArray();
    int best = 0;
    for (int i = 1; i <= last; i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    double low = grid[Math.max(0, best - 1)];
    double high = grid[Math.min(last, best + 1)];
    return IntervalSearch.minimise(this::cost, low, grid[best], high, 1e-6 * (high - low));
  }

  /** Returns minus twice the profile log-likelihood, but for a constant. */
  private double cost(double theta) {
    double[] variances = variances(theta);
    double determinant = 1;
    for (double variance : variances) {
      determinant *= variance;
    }
    return rows * Math.log(fit(theta, variances).residualSquares()) + Math.log(determinant);
  }

  /** Returns the variances of the moving average's one-step forecast errors. */
  private double[] variances(double theta) {
    double[] variances = new double[rows];
    variances[0] = 1 + theta * theta;
    for (int t = 1; t < rows; t++) {
      variances[t] = variances[0] - theta * theta / variances[t - 1];
    }
    return variances;
  }

  private LeastSquares fit(double theta, double[] variances) {
    Design design = new Design(method, rows);
    for (int lag = 1; lag <= lags; lag++) {
      design.add(whitened(changes, lags - lag, theta, variances), 0);
    }
    if (drifts) {
      double[] ones = new double[rows];
      Arrays.fill(ones, 1);
      design.add(whitened(ones, 0, theta, variances), 0);
    }
    return design.fit(whitened(changes, lags, theta, variances), 0);
  }

  private double[] whitened(double[] values, int start, double theta, double[] variances) {
    double[] white = new double[rows];
    double carried = 0;
    for (int t = 0; t < rows; t++) {
      double error = values[start + t] + carried;
      white[t] = error / Math.sqrt(variances[t]);
      carried = theta / variances[t] * error;
    }
    return white;
  }
}
