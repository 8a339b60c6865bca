package org.aleator.processes.estimation.volatility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.volatility.Heston;

/**
 * The {@link Heston} process that best explains prices alone, with the variance inferred by a
 * filter. Immutable.
 *
 * <pre>{@code
 * HestonFilterFit fit = HestonFilterFit.of(closes, 1.0 / 252);
 * Heston future = fit.process(closes[closes.length - 1]);
 * }</pre>
 *
 * <p>The filter keeps the variance's mean and spread, as an extended Kalman filter does, but
 * updates them by Bayes' rule, so that a return's size counts as well as its sign. With only those
 * two moments, its likelihood is an approximation, and the standard errors are White's sandwich.
 * Prices say little about their variance: it takes some ten years of daily ones. {@link HestonFit}
 * is far more precise if the variance is known.
 *
 * @since 0.2.0
 */
public final class HestonFilterFit implements LikelihoodFit<Heston> {
  /** The bounds of reversion × dt. Past the upper, the filter's step is too coarse. */
  private static final double LEAST_PULL = 1e-6;

  private static final double MOST_PULL = 1;

  /** The bounds of volOfVol × dt, over the standard deviation of a return. */
  private static final double LEAST_SWING = 1e-3;

  private static final double MOST_SWING = 3;
  private static final double MOST_CORRELATION = 0.999;

  private final Map<String, Parameter> parameters;
  private final boolean converged;
  private final double dt;
  private final VariancePath path;
  private final List<String> warnings;

  private HestonFilterFit(double[] prices, double dt) {
    double[] returns = ReturnChecks.logReturns(prices, ReturnChecks.FEWEST);
    double unit = ReturnChecks.deviation(returns);
    double centre = SeriesArithmetic.mean(returns) + unit * unit / 2;
    Function<double[], HestonFilter> model = x -> new HestonFilter(
        centre + unit * x[0],
        Math.exp(x[1]),
        unit * unit * Math.exp(x[2]),
        unit * Math.exp(x[3]),
        x[4]);
    LikelihoodMaximum peak = search(
            x -> model.apply(x).filter(returns).logLikelihood(), returns.length)
        .withSandwich(x -> model.apply(x).filter(returns).terms());
    Parameter reversion =
        peak.within(x -> model.apply(x).reversion() / dt, 0, Double.POSITIVE_INFINITY);
    parameters = Intervals.named(
        HestonFit.NAMES,
        peak.symmetric(x -> model.apply(x).drift() / dt),
        reversion,
        Intervals.ofMean(
            peak.positive(x -> model.apply(x).meanVariance() / dt),
            reversion,
            0,
            Double.POSITIVE_INFINITY),
        peak.positive(x -> model.apply(x).volOfVol() / dt),
        peak.within(x -> x[4], -1, 1));
    converged = peak.converged();
    this.dt = dt;
    path = model.apply(peak.point()).filter(returns);
    warnings = Stream.of(
            peak.warnings(),
            ReturnChecks.ofWeakClustering(path, unit),
            Intervals.ofWeakReversion("reversion", reversion.value(), reversion.standardError()),
            ReturnChecks.warnings(returns, path.residuals()))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Fits at least 100 prices that lie {@code dt} apart.
   *
   * @throws IllegalArgumentException if the series is constant, too short, not finite or not
   *     positive
   */
  public static HestonFilterFit of(double[] prices, double dt) {
    SeriesChecks.checkStep(dt);
    return new HestonFilterFit(prices, dt);
  }

  @Override
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  /** Returns the expected variance at each price but the first, given the prices up to it. */
  public double[] variances() {
    return Arrays.stream(path.variances()).map(variance -> variance / dt).toArray();
  }

  /** Returns the error in predicting each log return from those before, in standard deviations. */
  public double[] residuals() {
    return path.residuals().clone();
  }

  /** Returns that of the log returns, so it can be compared with a fit of those. */
  @Override
  public double logLikelihood() {
    return path.logLikelihood();
  }

  @Override
  public boolean converged() {
    return converged;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the process whose variance starts at its expected value at the series' end. */
  @Override
  public Heston process(double start) {
    return HestonFit.process(start, path.lastState() / dt, parameters);
  }

  /** The coordinates are in units of a step and a return, with logarithms for the middle three. */
  private static LikelihoodMaximum search(LogLikelihood likelihood, int count) {
    double error = 1 / Math.sqrt(count);
    // At each start, the variance's own variance is half its squared mean.
    double[] start = Stream.of(0.2, 0.02, 0.002)
        .map(pull -> new double[] {0, Math.log(pull), 0, Math.log(pull) / 2, 0})
        .max(Comparator.comparingDouble(likelihood::at))
        .orElseThrow();
    return LikelihoodSearch.maximise(
        likelihood,
        List.of(
            Unknown.free("drift", 0, error),
            new Unknown(
                "reversion", start[1], Math.log(LEAST_PULL), Math.log(MOST_PULL), 10 * error),
            Unknown.free("meanVariance", 0, 5 * error),
            new Unknown(
                "volOfVol", start[3], Math.log(LEAST_SWING), Math.log(MOST_SWING), 5 * error),
            new Unknown("correlation", 0, -MOST_CORRELATION, MOST_CORRELATION, 5 * error)));
  }
}
