package org.aleator.series.volatility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Intervals;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Corsi's (2009) heterogeneous autoregression: a day's realised variance, or its logarithm,
 * regressed on its means over the last 1, 5 and 22 days. The standard errors are Newey and West's,
 * with 4 (n / 100)^(2/9) lags. Least squares understates persistence, so with a few thousand values
 * the intervals cover about 93% of the time, and less with fewer.
 *
 * <pre>{@code
 * HarFit fit = HarFit.of(dailyVariances);
 * double tomorrow = fit.forecast(1)[0];
 * }</pre>
 *
 * @since 0.2.0
 */
public final class HarFit {
  private static final String METHOD = "the HAR fit";
  private static final int MOST_STEPS = 100_000;

  private final int[] periods;
  private final double[] recent;
  private final IntervalEstimate constant;
  private final List<IntervalEstimate> coefficients;
  private final double rSquared;
  private final double logLikelihood;

  private HarFit(double[] values, int[] periods) {
    this.periods = periods;
    int longest = periods[periods.length - 1];
    Sample sample = Sample.of(METHOD, values, 2 * longest + 5 * periods.length);
    double[] sums = Sums.running(sample.scores());
    int rows = values.length - longest;
    Design design = new Design(METHOD, rows).constant();
    for (int period : periods) {
      double[] means = new double[rows];
      Arrays.setAll(means, t -> (sums[longest + t] - sums[longest + t - period]) / period);
      design.add(means, 0);
    }
    LeastSquares fit = design.fit(sample.scores(), longest);
    int lags = Sums.usualLags(rows);
    coefficients = IntStream.rangeClosed(1, periods.length)
        .mapToObj(i -> {
          double[] weights = new double[periods.length + 1];
          weights[i] = 1;
          return Intervals.symmetric(fit.coefficient(i), fit.robustError(weights, lags));
        })
        .toList();
    // In the data's unit, the constant takes in what centring removed.
    double[] weights = new double[periods.length + 1];
    Arrays.setAll(weights, i -> i == 0 ? 1 : -sample.mean() / sample.deviation());
    constant = Intervals.symmetric(
        sample.deviation() * fit.coefficient(0) + sample.mean() * (1 - persistence(coefficients)),
        sample.deviation() * fit.robustError(weights, lags));
    rSquared = 1 - fit.residualSquares() / fit.residualSquares(1);
    logLikelihood = -rows
        * (Math.log(sample.deviation())
            + (1 + Math.log(2 * Math.PI * fit.residualSquares() / rows)) / 2);
    recent = Arrays.copyOfRange(values, rows, values.length);
  }

  /** Fits the means over 1, 5 and 22 values. */
  public static HarFit of(double[] variances) {
    return of(variances, new int[] {1, 5, 22});
  }

  /** Fits the means over other periods, in rising order, such as 1, 7 and 30. */
  public static HarFit of(double[] variances, int[] periods) {
    Require.count("the number of periods", periods.length, 1, 20);
    for (int i = 0; i < periods.length; i++) {
      Require.count("each of periods", periods[i], 1, Design.MOST_LAGS);
      Require.check(
          i == 0 || periods[i] > periods[i - 1],
          "each of periods",
          "exceed the one before",
          periods[i]);
    }
    return new HarFit(variances, periods.clone());
  }

  /** Returns the intercept. */
  public IntervalEstimate constant() {
    return constant;
  }

  /** Returns the coefficient of each period's mean. */
  public List<IntervalEstimate> coefficients() {
    return coefficients;
  }

  /** Returns the share of the variation that the fit explains. */
  public double rSquared() {
    return rSquared;
  }

  /**
   * Returns the log-likelihood with normal errors, given the first values of the longest period.
   */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns the expected values 1 to {@code steps} after the series' end, at most 100,000. */
  public double[] forecast(int steps) {
    Require.count("steps", steps, 1, MOST_STEPS);
    double[] path = Arrays.copyOf(recent, recent.length + steps);
    for (int t = recent.length; t < path.length; t++) {
      path[t] = constant.value();
      for (int i = 0; i < periods.length; i++) {
        path[t] +=
            coefficients.get(i).value() * Arrays.stream(path, t - periods[i], t).sum() / periods[i];
      }
      Require.finite("the forecast of this explosive fit", path[t]);
    }
    return Arrays.copyOfRange(path, recent.length, path.length);
  }

  /** Returns reasons to distrust the fit, in sentences. */
  public List<String> warnings() {
    return persistence(coefficients) < 1
        ? List.of()
        : List.of("the coefficients add up to 1 or more, so the forecasts never settle");
  }

  private static double persistence(List<IntervalEstimate> coefficients) {
    return coefficients.stream().mapToDouble(IntervalEstimate::value).sum();
  }
}
