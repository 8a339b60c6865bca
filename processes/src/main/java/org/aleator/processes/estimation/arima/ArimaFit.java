package org.aleator.processes.estimation.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.samples.LevelCheck;
import org.aleator.processes.estimation.samples.PredictionErrors;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.estimation.samples.StandardisedSeries;
import org.aleator.processes.timeseries.Arima;
import org.aleator.processes.timeseries.ContinuedArima;

/**
 * The ARIMA(p, d, q) model that best explains a series, by the exact likelihood of its differences.
 *
 * <pre>{@code
 * ArimaFit fit = ArimaFit.of(levels, 1, 1, 1);
 * double[] future = fit.process().sample(TimeGrid.uniform(12, 12), random);
 * }</pre>
 *
 * <p>The parameters and their signs are those of {@link Arima}, which are also R's. The
 * autoregression is kept stationary and the moving average invertible. Standard errors come from
 * the Hessian.
 *
 * @since 0.2.0
 */
public final class ArimaFit implements LikelihoodFit<ContinuedArima> {
  private static final int MOST_LAGS = 12;
  private static final int MOST_DIFFERENCES = 3;
  private static final int FEWEST = 32;
  private static final int VALUES_A_LAG = 5;

  /** n (1 - root) stays below this for 95% of random walks about a fitted mean (Fuller, 1976). */
  private static final double UNIT_ROOT_LIMIT = 14.1;

  private final FitSummary summary;
  private final int differences;
  private final double[] residuals;
  private final double[] lastValues;

  private ArimaFit(double[] values, int arLags, int differences, int maLags, boolean withMean) {
    double[] steps = values;
    for (int pass = 0; pass < differences; pass++) {
      steps = SeriesArithmetic.differences(steps);
    }
    StandardisedSeries series =
        StandardisedSeries.about(steps, withMean ? SeriesArithmetic.mean(steps) : 0);
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    if (series.unit() <= 16 * Math.ulp(size)) {
      throw SeriesChecks.noiseless();
    }
    LikelihoodMaximum peak = ArmaSearch.maximise(series.values(), arLags, maLags, withMean);
    ArmaLikelihood likelihood = new ArmaLikelihood(series.values(), arLags, maLags);
    this.differences = differences;
    residuals = Arrays.stream(likelihood.errors(peak.point()))
        .map(error -> series.unit() * error)
        .toArray();
    lastValues = Arrays.copyOfRange(
        values, values.length - Math.max(1, arLags + differences), values.length);

    Map<String, Parameter> estimates = new LinkedHashMap<>();
    IntStream.range(0, arLags)
        .forEach(i -> estimates.put(
            FitSummary.entry("ar", i), peak.symmetric(x -> likelihood.ar(x)[i])));
    IntStream.range(0, maLags)
        .forEach(i -> estimates.put(
            FitSummary.entry("ma", i), peak.symmetric(x -> likelihood.ma(x)[i])));
    if (withMean) {
      estimates.put("mean", peak.symmetric(x -> series.restore(x[x.length - 1])));
    }
    estimates.put(
        "volatility", peak.positive(x -> series.unit() * StrictMath.exp(x[arLags + maLags])));

    List<String> warnings =
        new ArrayList<>(differences > 0 ? LevelCheck.warnings(values) : List.of());
    warnings.addAll(rootWarnings(likelihood, peak.point(), arLags, maLags));
    warnings.addAll(residualWarnings(withMean));
    summary = FitSummary.of(peak, series.logUnit(), estimates, warnings);
  }

  /** Fits the model with a mean if there are no differences, and otherwise without a drift. */
  public static ArimaFit of(double[] values, int arLags, int differences, int maLags) {
    return of(values, arLags, differences, maLags, differences == 0);
  }

  /**
   * Maximises the likelihood.
   *
   * @param values at least 32, and 5 for each lag, after differencing
   * @param arLags p, from 0 to 12
   * @param differences d, from 0 to 3
   * @param maLags q, from 0 to 12
   * @param withMean whether to estimate the mean of the differences, or take it as 0
   * @throws IllegalArgumentException if the series is too short or has no noise
   */
  public static ArimaFit of(
      double[] values, int arLags, int differences, int maLags, boolean withMean) {
    Require.count("the number of autoregressive lags", arLags, 0, MOST_LAGS);
    Require.count("the number of differences", differences, 0, MOST_DIFFERENCES);
    Require.count("the number of moving-average lags", maLags, 0, MOST_LAGS);
    SeriesChecks.check(values, differences + Math.max(FEWEST, VALUES_A_LAG * (arLags + maLags)));
    return new ArimaFit(values, arLags, differences, maLags, withMean);
  }

  /** Returns the expected error at each time, given the series. The first d times have none. */
  public double[] residuals() {
    return residuals.clone();
  }

  /** Returns the process that continues the series. Its time 0 is the last value's. */
  public ContinuedArima process() {
    return process(lastValues[lastValues.length - 1]);
  }

  /**
   * Returns the process that continues the series, with its last values shifted to end at
   * {@code start}.
   */
  @Override
  public ContinuedArima process(double start) {
    List<Double> ma = summary.values("ma");
    double last = lastValues[lastValues.length - 1];
    return new ContinuedArima(
        new Arima(
            summary.values("ar"),
            differences,
            ma,
            summary.value("mean"),
            summary.value("volatility")),
        Arrays.stream(lastValues)
            .mapToObj(value -> start == last ? value : value - last + start)
            .toList(),
        Arrays.stream(residuals, residuals.length - ma.size(), residuals.length)
            .boxed()
            .toList());
  }

  @Override
  public Map<String, Parameter> parameters() {
    return summary.parameters();
  }

  @Override
  public double logLikelihood() {
    return summary.logLikelihood();
  }

  @Override
  public boolean converged() {
    return summary.converged();
  }

  @Override
  public List<String> warnings() {
    return summary.warnings();
  }

  @Override
  public String toString() {
    return summary.toString();
  }

  private List<String> rootWarnings(
      ArmaLikelihood likelihood, double[] point, int arLags, int maLags) {
    List<String> warnings = new ArrayList<>();
    int n = residuals.length;
    double arAtOne = 1 - Arrays.stream(likelihood.ar(point)).sum();
    if (arLags > 0 && n * arAtOne < UNIT_ROOT_LIMIT && point[0] > 0.8) {
      warnings.add("the series may have a unit root, as prices do, and then has no mean and the"
          + " intervals do not hold; take one more difference");
    }
    if (ArmaSearch.touchesUnitCircle(point, arLags, arLags + maLags, n)) {
      warnings.add("the moving average (ma) has a root on the unit circle, so the intervals do"
          + " not hold;"
          + " take fewer differences or fewer lags");
    }
    return warnings;
  }

  private List<String> residualWarnings(boolean withMean) {
    List<String> warnings = new ArrayList<>();
    double deviation = Math.sqrt(SeriesArithmetic.dot(residuals, residuals));
    if (!withMean && Math.abs(Arrays.stream(residuals).sum()) > ResidualChecks.LIMIT * deviation) {
      warnings.add("the residuals are not centred on 0; fit a mean");
    }
    if (PredictionErrors.areCorrelated(SeriesArithmetic.centred(residuals))) {
      warnings.add(
          "the residuals are correlated, so the estimates and error bars are off; take more"
              + " lags or differences");
    }
    if (PredictionErrors.areClustered(residuals)) {
      warnings.add(
          "large residuals come in clusters, so the error bars are too narrow; a GARCH model"
              + " may suit them");
    } else if (PredictionErrors.haveHeavyTails(residuals)) {
      warnings.add(
          "the residuals have heavier tails than a normal distribution, so the error bars of"
              + " volatility are too narrow");
    }
    return warnings;
  }
}
