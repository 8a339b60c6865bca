package org.aleator.series.stationarity;

import static org.aleator.series.stationarity.DickeyFullerRegression.FEWEST;

import java.util.Arrays;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Tests whose null hypothesis is a unit root: the series wanders, with no level to return to. A
 * small p-value is evidence that it is stationary. {@link Stationarity} asks the other way round.
 *
 * <pre>{@code
 * boolean reverts = UnitRoot.adf(spread, Trend.CONSTANT).rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class UnitRoot {
  private static final String ADF = "the ADF test";
  private static final String GLS = "the DF-GLS test";

  private UnitRoot() {}

  /**
   * The augmented Dickey-Fuller test, with the lags that Akaike's criterion chooses from up to 12
   * (n / 100)^¼, or n / 4 - 2 if that is fewer. The p-value is MacKinnon's (1994).
   */
  public static TestResult adf(double[] values, Trend trend) {
    DickeyFullerRegression regression = regression(ADF, values, trend);
    return adf(regression, trend, regression.bestLags());
  }

  /** The augmented Dickey-Fuller test with so many lagged changes. */
  public static TestResult adf(double[] values, Trend trend, int lags) {
    return adf(regression(ADF, values, trend), trend, lags);
  }

  private static TestResult adf(DickeyFullerRegression regression, Trend trend, int lags) {
    double tau = regression.statistic(lags);
    return new TestResult(tau, TauSurface.pValue(tau, trend, 1), lags);
  }

  /** Phillips and Perron's (1988) Z(t) test, with 4 (n / 100)^¼ lags in its long-run variance. */
  public static TestResult phillipsPerron(double[] values, Trend trend) {
    return phillipsPerron(values, trend, (int) (4 * Math.pow(values.length / 100.0, 0.25)));
  }

  /** The Phillips-Perron test with so many lags, as in Hamilton (1994), equation 17.6.12. */
  public static TestResult phillipsPerron(double[] values, Trend trend, int lags) {
    String method = "the Phillips-Perron test";
    LeastSquares fit = regression(method, values, trend).fit(0);
    DickeyFullerRegression.requireLags(method, lags, values.length);
    double shortRun = fit.residualSquares() / fit.rows();
    double longRun = Sums.longRunVariance(fit.residuals(), lags);
    double error = fit.standardError(trend.terms);
    double tau = Math.sqrt(shortRun / longRun) * fit.coefficient(trend.terms) / error
        - (longRun - shortRun)
            * fit.rows()
            * error
            / (2 * Math.sqrt(longRun * fit.residualVariance()));
    return new TestResult(tau, TauSurface.pValue(tau, trend, 1), lags);
  }

  /**
   * The DF-GLS test of Elliott, Rothenberg and Stock (1996). It has more power than {@link #adf},
   * unless the series starts far from its trend. The lags are chosen as there, from the residuals
   * of an ordinary fit of the trend (Perron and Qu, 2007).
   */
  public static TestResult dfGls(double[] values, Trend trend) {
    double[] residuals = trend.removeFrom(GLS, Sample.of(GLS, values, FEWEST).scores());
    return dfGls(values, trend, new DickeyFullerRegression(GLS, residuals, Trend.NONE).bestLags());
  }

  /** The DF-GLS test with so many lagged changes. */
  public static TestResult dfGls(double[] values, Trend trend, int lags) {
    if (trend == Trend.NONE) {
      throw new IllegalArgumentException(GLS + " needs a trend to remove; without one, use adf");
    }
    double[] z = Sample.of(GLS, values, FEWEST).scores();
    int n = z.length;
    double root = 1 - (trend == Trend.CONSTANT ? 7 : 13.5) / n;
    double[][] terms = new double[trend.terms][n];
    Design design = new Design(GLS, n);
    for (int power = 0; power < terms.length; power++) {
      boolean constant = power == 0;
      Arrays.setAll(terms[power], t -> constant ? 1 : (double) t / n);
      design.add(quasiDifferences(terms[power], root), 0);
    }
    LeastSquares fit = design.fit(quasiDifferences(z, root), 0);
    for (int power = 0; power < terms.length; power++) {
      for (int t = 0; t < n; t++) {
        z[t] -= fit.coefficient(power) * terms[power][t];
      }
    }
    double tau = new DickeyFullerRegression(GLS, z, Trend.NONE).statistic(lags);
    return new TestResult(tau, TauSurface.glsPValue(tau, trend, n - 1), lags);
  }

  private static double[] quasiDifferences(double[] values, double root) {
    double[] differences = new double[values.length];
    Arrays.setAll(differences, t -> t == 0 ? values[0] : values[t] - root * values[t - 1]);
    return differences;
  }

  private static DickeyFullerRegression regression(String method, double[] values, Trend trend) {
    return new DickeyFullerRegression(
        method, trend.scores(Sample.of(method, values, FEWEST)), trend);
  }
}
