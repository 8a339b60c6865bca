package org.aleator.series.stationarity;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.aleator.numerics.Require;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.LeastSquares;
import org.aleator.series.regression.Sample;

/**
 * Engle and Granger's (1987) test for cointegration of 2 to 6 series with unit roots. It regresses
 * the first on the others. The null hypothesis is that the residuals have a unit root too.
 *
 * <pre>{@code
 * EngleGranger pair = EngleGranger.of(new double[][] {gold, silver}, Trend.CONSTANT);
 * boolean moveTogether = pair.test().rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class EngleGranger {
  private static final String METHOD = "the Engle-Granger test";

  private final TestResult test;
  private final double[] slopes;
  private final double[] residuals;

  private EngleGranger(
      double[][] series, Trend trend, ToIntFunction<DickeyFullerRegression> choice) {
    Require.count("the number of series", series.length, 2, TauSurface.MOST_SERIES);
    Sample[] samples = Sample.ofEach(METHOD, series, DickeyFullerRegression.FEWEST);
    Design design = trend.design(METHOD, series[0].length);
    Arrays.stream(samples).skip(1).forEach(sample -> design.add(trend.scores(sample), 0));
    LeastSquares fit = design.fit(trend.scores(samples[0]), 0);
    double[] errors = fit.residuals();
    DickeyFullerRegression regression = new DickeyFullerRegression(METHOD, errors, Trend.NONE);
    int lags = choice.applyAsInt(regression);
    double tau = regression.statistic(lags);
    test = new TestResult(tau, TauSurface.pValue(tau, trend, series.length), lags);
    double unit = samples[0].deviation();
    slopes = new double[series.length - 1];
    Arrays.setAll(
        slopes, i -> fit.coefficient(trend.terms + i) * unit / samples[i + 1].deviation());
    residuals = Arrays.stream(errors).map(error -> error * unit).toArray();
  }

  /** Tests {@code series[column][row]}, with lags chosen as by {@link UnitRoot#adf}. */
  public static EngleGranger of(double[][] series, Trend trend) {
    return new EngleGranger(series, trend, DickeyFullerRegression::bestLags);
  }

  /** Tests with so many lagged changes of the residuals. */
  public static EngleGranger of(double[][] series, Trend trend, int lags) {
    return new EngleGranger(series, trend, regression -> lags);
  }

  /** Returns the test, with MacKinnon's (1994) p-value for this number of series. */
  public TestResult test() {
    return test;
  }

  /** Returns the coefficient of each series after the first. */
  public double[] slopes() {
    return slopes.clone();
  }

  /** Returns the first series less its fit. */
  public double[] residuals() {
    return residuals.clone();
  }
}
