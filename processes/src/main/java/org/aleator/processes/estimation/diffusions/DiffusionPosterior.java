package org.aleator.processes.estimation.diffusions;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.filters.Metropolis;
import org.aleator.processes.estimation.filters.MetropolisChain;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.Intervals;

/**
 * Draws of a diffusion's parameters from their posterior, under a {@link DiffusionFit}'s
 * likelihood. Immutable.
 *
 * <pre>{@code
 * DiffusionPosterior posterior =
 *     DiffusionPosterior.of(fit, new Metropolis(10_000, 2_000), Generators.of("Pcg64", 1));
 * StochasticProcess oneFuture = posterior.process(last, 5_000);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class DiffusionPosterior implements ProcessFit<StochasticProcess> {
  private final DiffusionModel model;
  private final double[][] draws;
  private final Map<String, Parameter> parameters;
  private final double effectiveSize;
  private final List<String> warnings;

  private DiffusionPosterior(DiffusionFit fit, MetropolisChain chain) {
    DiffusionLikelihood likelihood = fit.likelihood();
    int count = likelihood.free().size();
    double[][] coordinates =
        IntStream.range(0, count).mapToObj(chain::draws).toArray(double[][]::new);
    model = fit.model();
    draws = IntStream.range(0, coordinates[0].length)
        .mapToObj(k -> Arrays.stream(coordinates).mapToDouble(row -> row[k]).toArray())
        .map(likelihood::estimates)
        .toArray(double[][]::new);
    Map<String, Parameter> summaries = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      summaries.put(likelihood.free().get(i).name(), Intervals.ofDraws(column(i)));
    }
    parameters = Collections.unmodifiableMap(summaries);
    effectiveSize =
        IntStream.range(0, count).mapToDouble(chain::effectiveSize).min().orElseThrow();
    warnings = Stream.concat(chain.warnings().stream(), fit.warnings().stream()).toList();
  }

  /**
   * Samples under a prior that is flat within the bounds, and flat in the logarithm of a scale such
   * as the volatility. If the series shows little reversion, that leaves the mean's posterior with
   * no finite integral, so give a prior of your own.
   */
  public static DiffusionPosterior of(
      DiffusionFit fit, Metropolis sampler, RandomGenerator random) {
    return sample(fit, point -> 0, sampler, random);
  }

  /**
   * Samples under a prior, which must be positive around the fit's estimates.
   *
   * @param logPrior the logarithm of its density, up to a constant, at parameters in the order of
   *     the fit's; negative infinity where it is 0
   */
  public static DiffusionPosterior of(
      DiffusionFit fit,
      ToDoubleFunction<double[]> logPrior,
      Metropolis sampler,
      RandomGenerator random) {
    DiffusionLikelihood likelihood = fit.likelihood();
    int[] logarithms = IntStream.range(0, likelihood.free().size())
        .filter(i -> likelihood.free().get(i).positive())
        .toArray();
    return sample(
        fit,
        point -> {
          double[] estimates = likelihood.estimates(point);
          double jacobian =
              Arrays.stream(logarithms).mapToDouble(i -> Math.log(estimates[i])).sum();
          return jacobian + logPrior.applyAsDouble(estimates);
        },
        sampler,
        random);
  }

  private static DiffusionPosterior sample(
      DiffusionFit fit,
      ToDoubleFunction<double[]> logPrior,
      Metropolis sampler,
      RandomGenerator random) {
    DiffusionLikelihood likelihood = fit.likelihood();
    List<Unknown> unknowns = likelihood.unknowns(fit.point());
    // The peak's last digits vary between platforms, so they are rounded away to keep a seed's
    // draws.
    double[] scales = unknowns.stream()
        .mapToDouble(unknown -> Math.scalb(1.0, Math.getExponent(unknown.roughError())))
        .toArray();
    double[] start = new double[scales.length];
    Arrays.setAll(start, i -> {
      double grain = scales[i] / 16;
      double below = Math.floor(unknowns.get(i).start() / grain) * grain;
      return below > unknowns.get(i).lower() ? below : below + grain;
    });
    ToDoubleFunction<double[]> logPosterior = point -> {
      boolean inside = IntStream.range(0, point.length)
          .allMatch(i ->
              point[i] >= unknowns.get(i).lower() && point[i] <= unknowns.get(i).upper());
      double log = inside ? likelihood.at(point) : Double.NaN;
      return Double.isFinite(log) ? log + logPrior.applyAsDouble(point) : Double.NEGATIVE_INFINITY;
    };
    return new DiffusionPosterior(fit, sampler.sample(logPosterior, start, scales, random));
  }

  /**
   * Returns each parameter's posterior mean, its standard deviation and its central 95% interval.
   */
  @Override
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  /** Returns a parameter's draws, in the chain's order. */
  public double[] draws(String name) {
    int index = List.copyOf(parameters.keySet()).indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          name + " was not estimated; choose one of " + parameters.keySet());
    }
    return column(index);
  }

  /** Returns how many independent draws the chain is worth, for its slowest parameter. */
  public double effectiveSize() {
    return effectiveSize;
  }

  /** Returns the chain's warnings, and then the fit's. */
  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the process with the posterior means. */
  @Override
  public StochasticProcess process(double start) {
    return model.process(
        start, parameters.values().stream().mapToDouble(Parameter::value).toArray());
  }

  /** Returns the process of one draw. Paths of many draws allow for the parameters' errors. */
  public StochasticProcess process(double start, int draw) {
    Require.count("draw", draw, 0, draws.length - 1);
    return model.process(start, draws[draw]);
  }

  private double[] column(int index) {
    return Arrays.stream(draws).mapToDouble(draw -> draw[index]).toArray();
  }
}
