package org.aleator.series.inference;

import org.aleator.numerics.Require;
import org.aleator.series.regression.AutoregressionOrder;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sample;

/**
 * Granger's (1969) F test. Its null hypothesis is that the past of one series does not improve a
 * linear forecast of another from its own past. A third series that moves both makes it reject too.
 *
 * <pre>{@code
 * boolean leads = GrangerCausality.test(futuresReturns, spotReturns, 2).rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class GrangerCausality {
  private static final String METHOD = "the Granger test";

  private GrangerCausality() {}

  /** Returns the lags, from 1 to 12, that the Hannan-Quinn criterion chooses for the pair. */
  public static int lags(double[] cause, double[] effect) {
    return AutoregressionOrder.of(
        METHOD, Sample.scoresOfEach(METHOD, new double[][] {cause, effect}, 20));
  }

  /** Tests two stationary series. */
  public static TestResult test(double[] cause, double[] effect, int lags) {
    return test(cause, effect, lags, 0);
  }

  /**
   * Tests two series that may have unit roots, cointegrated or not. As in Toda and Yamamoto (1995),
   * one further lag is fitted but not tested.
   */
  public static TestResult testLevels(double[] cause, double[] effect, int lags) {
    return test(cause, effect, lags, 1);
  }

  private static TestResult test(double[] cause, double[] effect, int lags, int untested) {
    Require.count("lags", lags, 1, Design.MOST_LAGS);
    int start = lags + untested;
    String method = METHOD + " with " + lags + " lags";
    double[][] z = Sample.scoresOfEach(method, new double[][] {cause, effect}, 3 * start + 10);
    LeastSquares fit = new Design(method, effect.length - start)
        .constant()
        .lags(z[1], start, start)
        .lags(z[0], untested, untested)
        .lags(z[0], start, lags)
        .fit(z[1], start);
    return new TestResult(fit.fStatistic(lags), fit.fProbability(lags), lags);
  }
}
