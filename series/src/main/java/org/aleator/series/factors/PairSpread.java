package org.aleator.series.factors;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.aleator.numerics.Require;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Sample;
import org.aleator.series.stationarity.EngleGranger;
import org.aleator.series.stationarity.Trend;

/**
 * The spread between two prices, first - intercept - hedgeRatio × second, and the signals of a
 * pairs trade on it. Fit it to one period and ask for the signals of a later one, since signals for
 * the fitted period use its future.
 *
 * <pre>{@code
 * PairSpread pair = PairSpread.of(goldLastYear, silverLastYear);
 * int[] positions = pair.positions(goldThisYear, silverThisYear, 2, 0.5);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class PairSpread {
  private static final String METHOD = "a pair's spread";

  private final TestResult test;
  private final double hedgeRatio;
  private final double intercept;
  private final double deviation;
  private final double persistence;

  private PairSpread(double[] first, double[] second) {
    EngleGranger fit = EngleGranger.of(new double[][] {first, second}, Trend.CONSTANT);
    int n = first.length;
    test = fit.test();
    hedgeRatio = fit.slopes()[0];
    intercept = Sample.of(METHOD, first, 2).mean()
        - hedgeRatio * Sample.of(METHOD, second, 2).mean();
    Sample spread = Sample.of(METHOD, fit.residuals(), 2);
    deviation = spread.deviation() * Math.sqrt(n / (n - 1.0));
    persistence = new Design(METHOD, n - 1)
        .constant()
        .add(spread.scores(), 0)
        .fit(spread.scores(), 1)
        .coefficient(1);
  }

  /** Fits the spread by least squares to two prices, or to their logarithms. */
  public static PairSpread of(double[] first, double[] second) {
    return new PairSpread(first, second);
  }

  /** Returns the Engle-Granger test. Unless it rejects, nothing shows that the spread reverts. */
  public TestResult test() {
    return test;
  }

  /** Returns how many of the second to sell for each of the first that is bought. */
  public double hedgeRatio() {
    return hedgeRatio;
  }

  /** Returns the mean of first - hedgeRatio × second. */
  public double intercept() {
    return intercept;
  }

  /**
   * Returns the steps in which the spread is expected to halve, or nothing if it does not decay.
   */
  public OptionalDouble halfLife() {
    return Math.abs(persistence) < 1
        ? OptionalDouble.of(Math.log(0.5) / Math.log(Math.abs(persistence)))
        : OptionalDouble.empty();
  }

  /** Returns the spread of these prices, in the fitted period's standard deviations. */
  public double[] scores(double[] first, double[] second) {
    Sample.requireValues(METHOD, first, 0);
    Sample.requireValues(METHOD, second, 0);
    Require.check(
        second.length == first.length,
        "the second price's length",
        "be the first's",
        second.length);
    double[] scores = new double[first.length];
    Arrays.setAll(scores, t -> (first[t] - intercept - hedgeRatio * second[t]) / deviation);
    return scores;
  }

  /**
   * Returns the position to hold after each row: 1 for long the spread, -1 for short, or 0. One
   * opens when the score is beyond ±{@code entry}, and closes when it has come back to
   * ±{@code exit} or past it.
   */
  public int[] positions(double[] first, double[] second, double entry, double exit) {
    Require.positive("entry", entry);
    Require.within("exit", exit, 0, entry);
    double[] scores = scores(first, second);
    int[] positions = new int[scores.length];
    int held = 0;
    for (int t = 0; t < scores.length; t++) {
      if (Math.abs(scores[t]) > entry) {
        held = scores[t] > 0 ? -1 : 1;
      } else if (-held * scores[t] <= exit) {
        held = 0;
      }
      positions[t] = held;
    }
    return positions;
  }
}
