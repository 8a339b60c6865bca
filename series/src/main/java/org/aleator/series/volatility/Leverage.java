package org.aleator.series.volatility;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Intervals;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Measures whether volatility rises after a fall, which makes these correlations negative. A
 * return's size is its distance from the mean. Sizes are a noisy measure of volatility, so the
 * correlations are much nearer 0 than the ρ of a model such as Heston's.
 *
 * <pre>{@code
 * boolean fallsRaiseVolatility = Leverage.withLaterSize(returns, 10).upper() < 0;
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Leverage {
  private static final String METHOD = "the leverage correlation";
  private static final int FEWEST = 30;

  private Leverage() {}

  /**
   * Returns the correlation of each return with the change in size from it to the next. Skewed
   * returns move it too, even if they are independent.
   */
  public static IntervalEstimate withChangeInSize(double[] returns) {
    return correlation(Sample.of(METHOD, returns, FEWEST).scores(), 1, Sums::differences);
  }

  /** Returns the correlation of each return with the mean size of the next {@code horizon}. */
  public static IntervalEstimate withLaterSize(double[] returns, int horizon) {
    Require.count("horizon", horizon, 1, Design.MOST_LAGS);
    return correlation(
        Sample.of(METHOD, returns, FEWEST + 3 * horizon).scores(), horizon, sizes -> {
          double[] sums = Sums.running(sizes);
          double[] later = new double[sizes.length - horizon];
          Arrays.setAll(later, t -> sums[t + 1 + horizon] - sums[t + 1]);
          return later;
        });
  }

  /**
   * Correlates the returns with a linear filter of their sizes. The error is the long-run deviation
   * of the influence function, whose last term is for the sizes' being measured from an estimate.
   */
  private static IntervalEstimate correlation(
      double[] z, int overlap, UnaryOperator<double[]> filter) {
    double[] sizes = Arrays.stream(z).map(Math::abs).toArray();
    if (Arrays.stream(sizes).allMatch(size -> Math.abs(size - 1) < 1e-9)) {
      throw new IllegalArgumentException(
          METHOD + " needs returns whose size varies, but it is constant");
    }
    Sample filtered = Sample.of(METHOD, filter.apply(sizes), 2);
    double[] y = filtered.scores();
    int n = y.length;
    double[] x = Sample.of(METHOD, Arrays.copyOf(z, n), 2).scores();
    double value = Sums.products(x, y) / n;
    double[] signs = filter.apply(Arrays.stream(z).map(Math::signum).toArray());
    double byMean =
        (Sums.products(x, signs) - value * Sums.products(y, signs)) / n / filtered.deviation();
    double[] influence = new double[n];
    Arrays.setAll(
        influence, t -> x[t] * y[t] - value / 2 * (x[t] * x[t] + y[t] * y[t]) - byMean * x[t]);
    return Intervals.symmetric(
        value, Math.sqrt(Sums.longRunVariance(influence, overlap + Sums.usualLags(n)) / n));
  }
}
