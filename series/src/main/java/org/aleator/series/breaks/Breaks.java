package org.aleator.series.breaks;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Tests whose null hypothesis is that one linear regression holds from the first row to the last.
 * They need stationary regressors, and uncorrelated errors of constant variance. For a series with
 * autocorrelation, give its lags as regressors.
 *
 * <pre>{@code
 * Breaks level = Breaks.of(riverFlow);
 * int firstRowAfter = level.supWald().rejects(0.05) ? level.likeliestBreak() : -1;
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Breaks {
  private static final String METHOD = "a test for breaks";
  private static final int TRIMMED_PER_CENT = 15;

  private final double[][] columns;
  private final LeastSquares fit;
  private final RecursiveResiduals forward;

  private Breaks(double[][] columns) {
    this.columns = columns;
    fit = design(METHOD).fit(columns[0], 0);
    forward = new RecursiveResiduals(columns, false);
  }

  /** Regresses the values on a constant and up to 9 regressors. With none, the mean is tested. */
  public static Breaks of(double[] values, double[]... regressors) {
    Require.count(
        "the number of regressors", regressors.length, 0, WaldSurface.MOST_COEFFICIENTS - 1);
    double[][] columns = Stream.concat(Stream.<double[]>of(values), Arrays.stream(regressors))
        .toArray(double[][]::new);
    // Each trimmed end must hold more rows than there are coefficients.
    return new Breaks(Sample.scoresOfEach(METHOD, columns, Math.max(20, 7 * (columns.length + 1))));
  }

  /**
   * The CUSUM test of Brown, Durbin and Evans (1975), on recursive residuals. The p-value is the
   * exact chance that Brownian motion crosses its straight boundaries (Anderson, 1960).
   */
  public TestResult cusum() {
    double[] residuals = forward.residuals();
    int n = residuals.length;
    double deviation = Sample.of(METHOD, residuals, 2).deviation() * Math.sqrt(n / (n - 1.0));
    double[] sums = Sums.running(residuals);
    double a = 0;
    for (int t = 1; t <= n; t++) {
      a = Math.max(a, Math.abs(sums[t]) / (deviation * Math.sqrt(n)) / (1 + 2.0 * t / n));
    }
    double p = 2 * StandardNormal.cumulative(-3 * a);
    for (int j = 1; j == 1 || (j * a < 4 && j < 1000); j++) {
      p += (j % 2 == 1 ? 2 : -2)
          * Math.exp(-4 * a * a * j * j)
          * (StandardNormal.cumulative((3 - 2 * j) * a)
              - StandardNormal.cumulative((-3 - 2 * j) * a));
    }
    return new TestResult(a, Math.min(1, p), 0);
  }

  /**
   * Andrews' (1993) test: the largest Wald statistic for a break anywhere in the middle 70% of the
   * rows. The p-values of the three Wald tests are Hansen's (1997), and are rough below 0.001.
   */
  public TestResult supWald() {
    return result(Arrays.stream(walds()).max().orElseThrow(), WaldSurface.SUPREMUM);
  }

  /** Andrews and Ploberger's (1994) test: the logarithm of the mean of exp(Wald / 2). */
  public TestResult expWald() {
    double[] walds = walds();
    double top = Arrays.stream(walds).max().orElseThrow();
    double mean = Arrays.stream(walds).map(wald -> Math.exp((wald - top) / 2)).sum() / walds.length;
    return result(top / 2 + Math.log(mean), WaldSurface.EXPONENTIAL);
  }

  /** Andrews and Ploberger's test for a small or gradual change: the mean Wald statistic. */
  public TestResult meanWald() {
    return result(Sums.mean(walds()), WaldSurface.MEAN);
  }

  /** Returns the index of the first row after the break with the largest Wald statistic. */
  public int likeliestBreak() {
    double[] walds = walds();
    int best = 0;
    for (int i = 1; i < walds.length; i++) {
      best = walds[i] > walds[best] ? i : best;
    }
    return trimmed() + best;
  }

  /**
   * Ramsey's (1969) RESET, an F test of the squares and cubes of the fitted values as further
   * regressors. It finds a relation that is not linear, so it needs a regressor.
   */
  public TestResult reset() {
    String method = "the RESET test";
    if (columns.length == 1) {
      throw new IllegalArgumentException(
          method + " needs a regressor, such as the series' own lag");
    }
    double[] z = Sample.of(method, fit.fitted(), 2).scores();
    LeastSquares curved = design(method)
        .add(Arrays.stream(z).map(x -> x * x).toArray(), 0)
        .add(Arrays.stream(z).map(x -> x * x * x).toArray(), 0)
        .fit(columns[0], 0);
    return new TestResult(curved.fStatistic(2), curved.fProbability(2), 0);
  }

  private Design design(String method) {
    return new Design(method, columns[0].length)
        .constant()
        .addEach(Arrays.copyOfRange(columns, 1, columns.length), 0);
  }

  private int trimmed() {
    return (int) ((long) fit.rows() * TRIMMED_PER_CENT / 100);
  }

  private double[] walds() {
    int n = fit.rows();
    RecursiveResiduals backward = new RecursiveResiduals(columns, true);
    double[] walds = new double[n - 2 * trimmed() + 1];
    for (int i = 0; i < walds.length; i++) {
      int before = trimmed() + i;
      double split = forward.squares(before) + backward.squares(n - before);
      if (split < 1e-18 * n) {
        throw new IllegalArgumentException(
            METHOD + " needs values with some noise, but they fit exactly on each side of index "
                + before);
      }
      walds[i] = Math.max(0, forward.squares(n) - split) / split * (n - 2 * columns.length);
    }
    return walds;
  }

  private TestResult result(double statistic, WaldSurface surface) {
    return new TestResult(statistic, surface.pValue(statistic, columns.length), 0);
  }
}
