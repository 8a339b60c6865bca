package org.aleator.processes.estimation.volatility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.Draws;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.filters.StateSpaceModel;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.timeseries.StochasticVolatility;

/**
 * The {@link StochasticVolatility} that best explains a series of returns, by maximum likelihood.
 * Immutable.
 *
 * <pre>{@code
 * StochasticVolatilityFit fit = StochasticVolatilityFit.of(returns);
 * double[] variances = fit.variances();
 * }</pre>
 *
 * <p>The hidden log variance is integrated out on a grid, from its stationary law. That gives the
 * likelihood which a particle filter on {@link #stateSpace} estimates, without its noise or a seed.
 *
 * @since 0.2.0
 */
public final class StochasticVolatilityFit implements LikelihoodFit<StochasticVolatility> {
  /** Past this the grid would need over 700 points. */
  private static final double MOST_PERSISTENCE = 0.9995;

  private static final double LEAST_VOL_OF_VOL = 1e-3;
  private static final double MOST_VOL_OF_VOL = 5;

  /** The standard deviation of the log variance at which the search starts. */
  private static final double FIRST_SPREAD = 0.7;

  private final Parameter mean;
  private final Parameter medianVariance;
  private final Parameter persistence;
  private final Parameter volOfVol;
  private final boolean converged;
  private final VariancePath path;
  private final List<String> warnings;

  private StochasticVolatilityFit(double[] returns) {
    double centre = SeriesArithmetic.mean(returns);
    double unit = ReturnChecks.deviation(returns);
    LikelihoodMaximum peak =
        search(Arrays.stream(returns).map(value -> (value - centre) / unit).toArray());
    mean = peak.symmetric(x -> centre + unit * x[0]);
    medianVariance = peak.positive(x -> unit * unit * Math.exp(x[1]));
    Parameter plain = peak.symmetric(x -> Math.tanh(x[2]));
    persistence = Intervals.correlation(plain.value(), plain.standardError());
    volOfVol = peak.positive(x -> x[3]);
    converged = peak.converged();
    path = new LogVarianceGrid(
            Math.log(medianVariance.value()), persistence.value(), volOfVol.value())
        .filter(returns, mean.value());
    warnings = Stream.of(
            peak.warnings(),
            ReturnChecks.ofWeakClustering(path, unit),
            ReturnChecks.warnings(returns, path.residuals()))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Fits at least 100 returns, in any unit.
   *
   * @throws IllegalArgumentException if the series is constant, too short, not finite, or looks
   *     like prices
   */
  public static StochasticVolatilityFit of(double[] returns) {
    SeriesChecks.check(returns, ReturnChecks.FEWEST);
    ReturnChecks.refuseLevels(returns);
    return new StochasticVolatilityFit(returns);
  }

  /** Returns {@code mean}, {@code medianVariance}, {@code persistence} and {@code volOfVol}. */
  @Override
  public Map<String, Parameter> parameters() {
    return Intervals.named(
        List.of("mean", "medianVariance", "persistence", "volOfVol"),
        mean,
        medianVariance,
        persistence,
        volOfVol);
  }

  /** Returns the expected variance of each return, given it and those before it. */
  public double[] variances() {
    return path.variances().clone();
  }

  /**
   * Returns each return less the mean, over the standard deviation that those before it predict.
   */
  public double[] residuals() {
    return path.residuals().clone();
  }

  /** Returns the fitted model for a particle filter. Its state is the log variance. */
  public StateSpaceModel stateSpace() {
    return new LogVariance(process(0), StrictMath.log(medianVariance.value()));
  }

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

  /** Returns the process whose log variance starts at its expected value at the series' end. */
  @Override
  public StochasticVolatility process(double start) {
    return new StochasticVolatility(
        start,
        mean.value(),
        Math.exp(path.lastState()),
        medianVariance.value(),
        persistence.value(),
        volOfVol.value());
  }

  /** The coordinates are the mean, the mean log variance, atanh(persistence) and volOfVol. */
  private static LikelihoodMaximum search(double[] returns) {
    double error = 1 / Math.sqrt(returns.length);
    double limit = Math.log((1 + MOST_PERSISTENCE) / (1 - MOST_PERSISTENCE)) / 2;
    LogLikelihood likelihood = x ->
        new LogVarianceGrid(x[1], Math.tanh(x[2]), x[3]).filter(returns, x[0]).logLikelihood();
    double[] start = Stream.of(0.5, 1.5, 2.5)
        .map(
            z -> new double[] {0, -FIRST_SPREAD * FIRST_SPREAD / 2, z, FIRST_SPREAD / Math.cosh(z)})
        .max(Comparator.comparingDouble(likelihood::at))
        .orElseThrow();
    return LikelihoodSearch.maximise(
        likelihood,
        List.of(
            Unknown.free("mean", start[0], error),
            Unknown.free("medianVariance", start[1], 5 * error),
            new Unknown("persistence", start[2], -limit, limit, 5 * error),
            new Unknown("volOfVol", start[3], LEAST_VOL_OF_VOL, MOST_VOL_OF_VOL, error)));
  }

  private record LogVariance(StochasticVolatility model, double level) implements StateSpaceModel {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public void start(double[] state, Draws draws) {
      double spread = model.volOfVol() / Math.sqrt(1 - model.persistence() * model.persistence());
      state[0] = level + spread * draws.gaussian();
    }

    @Override
    public void advance(int step, double[] state, Draws draws) {
      state[0] +=
          (1 - model.persistence()) * (level - state[0]) + model.volOfVol() * draws.gaussian();
    }

    @Override
    public double logDensity(int step, double[] state, double[] observation) {
      double error = observation[0] - model.mean();
      return -Logs.ROOT_TWO_PI - (state[0] + error * error * Exp.of(-state[0])) / 2;
    }
  }
}
