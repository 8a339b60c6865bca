package org.aleator.processes.estimation.diffusions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.jspecify.annotations.Nullable;

/**
 * The diffusion of a {@link DiffusionModel} that best explains a series, by maximum likelihood
 * given the first value. Immutable.
 *
 * <pre>{@code
 * DiffusionFit fit = DiffusionFit.of(rates, 1.0 / 52, DiffusionModel.named("ckls"));
 * Parameter elasticity = fit.parameters().get("elasticity");
 * }</pre>
 *
 * <p>Coefficients see the time 0 at the series' first value, and again at the start of
 * {@link #process}. Standard errors are from the curvature, or White's sandwich for the densities
 * that are normal approximations. A warning says if an approximation is too coarse for the series'
 * steps.
 *
 * @since 0.2.0
 */
public final class DiffusionFit implements LikelihoodFit<StochasticProcess> {
  /** For the Ornstein-Uhlenbeck process, this is the last term when reversion × dt is 0.77. */
  private static final double LARGEST_LAST_TERM = 0.05;

  private final DiffusionModel model;
  private final double[] values;
  private final double dt;
  private final TransitionDensity density;
  private final DiffusionLikelihood likelihood;
  private final LikelihoodMaximum peak;
  private final Map<String, Parameter> parameters;
  private final List<String> warnings;

  private DiffusionFit(
      double[] series, double dt, DiffusionModel model, @Nullable TransitionDensity chosen) {
    this.model = model;
    this.values = series.clone();
    this.dt = dt;
    DiffusionLikelihood euler =
        new DiffusionLikelihood(model, values, dt, false, TransitionDensity.EULER::steps);
    double[] guess = euler.guess();
    boolean hasExact = ExactDensities.of(euler.process(guess), dt).isPresent();
    boolean exact = chosen == TransitionDensity.EXACT || (chosen == null && hasExact);
    // Euler's density is defined for any parameters, so it brings the others near their peaks.
    LikelihoodMaximum rough = exact ? null : euler.maximise(guess, "EULER");
    double[] start = rough == null ? guess : rough.point();
    if (chosen == TransitionDensity.AIT_SAHALIA && dependsOnTime(euler.process(start))) {
      throw new IllegalArgumentException("Aït-Sahalia's density needs coefficients that do not"
          + " depend on time; choose Kessler's");
    }
    density = chosen != null
        ? chosen
        : rough == null ? TransitionDensity.EXACT : approximation(euler, rough);
    likelihood = euler.under(density);
    LikelihoodMaximum found =
        likelihood.maximise(Double.isFinite(likelihood.at(start)) ? start : guess, density.name());
    peak = switch (density) {
      case EXACT, AIT_SAHALIA, ELERIAN -> found;
      case EULER, OZAKI, SHOJI_OZAKI, KESSLER -> found.withSandwich(likelihood::terms);
    };
    parameters = likelihood.parameters(peak);
    List<String> all = new ArrayList<>(likelihood.warnings(peak, parameters));
    if (!exact) {
      coarseness(found, hasExact).ifPresent(all::add);
    }
    warnings = List.copyOf(all);
  }

  /**
   * Fits by the exact density if there is one, by Aït-Sahalia's where that holds, and otherwise by
   * Kessler's or Euler's.
   *
   * @param values at least 32, strictly inside the process's interval
   * @param dt the time between two of them
   * @throws IllegalArgumentException if the series is constant or too short, or has a value that is
   *     not finite or not inside that interval
   */
  public static DiffusionFit of(double[] values, double dt, DiffusionModel model) {
    return new DiffusionFit(values, dt, model, null);
  }

  /**
   * Fits by the given density.
   *
   * @throws IllegalArgumentException also if that density is undefined for the model or the series
   */
  public static DiffusionFit of(
      double[] values, double dt, DiffusionModel model, TransitionDensity density) {
    return new DiffusionFit(values, dt, model, Objects.requireNonNull(density, "density"));
  }

  /** Returns the density that was used. */
  public TransitionDensity density() {
    return density;
  }

  /** Returns the estimates, without the parameters that the model fixes. */
  @Override
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  @Override
  public double logLikelihood() {
    return peak.logLikelihood();
  }

  @Override
  public boolean converged() {
    return peak.converged();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public StochasticProcess process(double start) {
    return model.process(start, likelihood.estimates(peak.point()));
  }

  DiffusionModel model() {
    return model;
  }

  DiffusionLikelihood likelihood() {
    return likelihood;
  }

  double[] point() {
    return peak.point();
  }

  private TransitionDensity approximation(DiffusionLikelihood euler, LikelihoodMaximum rough) {
    double[] point = rough.point();
    StochasticProcess process = euler.process(point);
    // A search that is lost already would take minutes under the expansion.
    if (rough.converged() && !dependsOnTime(process) && longSteps(process) == 0) {
      return TransitionDensity.AIT_SAHALIA;
    }
    return Double.isFinite(euler.under(TransitionDensity.KESSLER).at(point))
        ? TransitionDensity.KESSLER
        : TransitionDensity.EULER;
  }

  /** Compares the approximation with the best density at hand. */
  private Optional<String> coarseness(LikelihoodMaximum found, boolean hasExact) {
    StochasticProcess process = likelihood.process(found.point());
    long tooLong = hasExact ? 0 : longSteps(process);
    if (tooLong > 0) {
      return Optional.of(
          tooLong + " of the steps are long relative to the process's time scale, or start near"
              + " a boundary, where no approximate density holds; the estimates may be"
              + " biased, so sample the series more often");
    }
    TransitionDensity best = hasExact
        ? TransitionDensity.EXACT
        : dependsOnTime(process) ? TransitionDensity.KESSLER : TransitionDensity.AIT_SAHALIA;
    // The standard error of another log-likelihood is the length of Newton's step to its peak.
    double distance = best == density ? 0 : found.standardError(likelihood.under(best)::at);
    return distance > 1 && Double.isFinite(distance)
        ? Optional.of(String.format(
            Locale.ROOT,
            "the steps are too long for the density %s, which biases the estimates by over a"
                + " standard error; choose %s",
            density,
            best))
        : Optional.empty();
  }

  /** Counts the steps for which expansions in dt fail. */
  private long longSteps(StochasticProcess process) {
    Coefficients equation = Coefficients.of(process);
    AitSahaliaExpansion expansion = new AitSahaliaExpansion(equation, dt);
    return IntStream.range(0, values.length - 1)
        .filter(t -> equation.room(values[t])
                < Math.abs(equation.noise().at(t * dt, values[t])) * Math.sqrt(dt)
            || !(Math.abs(expansion.lastTerm(t * dt, values[t], values[t + 1]))
                < LARGEST_LAST_TERM))
        .count();
  }

  private boolean dependsOnTime(StochasticProcess process) {
    return Coefficients.of(process).dependOnTime(values, dt);
  }
}
