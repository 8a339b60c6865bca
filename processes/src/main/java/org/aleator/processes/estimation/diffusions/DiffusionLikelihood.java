package org.aleator.processes.estimation.diffusions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Bounds;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.diffusions.DiffusionModel.Declared;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.SeriesChecks;

/**
 * The likelihood of a series under a model, given its first value. A point holds the free
 * parameters, with the logarithms of the positive ones. In a noise of scale × X^power, the scale is
 * that at the series' average level: at a level far from 1 the two could hardly be told apart.
 */
final class DiffusionLikelihood implements LogLikelihood {
  /** Enough to cross the range of units that a series may have, by factors of 16. */
  private static final int MOST_RESIZINGS = 200;

  /** A quadratic log-likelihood falls by 0.5 over a standard error. */
  private static final double STEEPEST_FALL = 5;

  private final DiffusionModel model;
  private final List<Declared> free;
  private final double[] values;
  private final DoubleSummaryStatistics range;
  private final int scale;
  private final int power;
  private final double logLevel;
  private final double dt;
  private final boolean endsAllowed;
  private final BiFunction<StochasticProcess, Double, StepDensity> density;

  /** Takes the values without copying them. With {@code endsAllowed}, one may lie on an end. */
  DiffusionLikelihood(
      DiffusionModel model,
      double[] values,
      double dt,
      boolean endsAllowed,
      BiFunction<StochasticProcess, Double, StepDensity> density) {
    SeriesChecks.check(values, 32);
    SeriesChecks.checkStep(dt);
    free = model.free();
    if (free.isEmpty()) {
      throw new IllegalArgumentException(
          "the model has no parameter to estimate; declare one, or fix fewer");
    }
    this.model = model;
    this.values = values;
    this.dt = dt;
    this.endsAllowed = endsAllowed;
    this.density = density;
    range = Arrays.stream(values).summaryStatistics();
    scale = indexOf(p -> p.positive() && List.of("volatility", "noisePower").contains(p.name()));
    power = indexOf(p -> !p.positive() && List.of("elasticity", "exponent").contains(p.name()));
    logLevel =
        range.getMin() > 0 && scale >= 0 && power >= 0 ? StrictMath.log(range.getAverage()) : 0;
  }

  DiffusionLikelihood under(TransitionDensity other) {
    return new DiffusionLikelihood(model, values, dt, endsAllowed, other::steps);
  }

  List<Declared> free() {
    return free;
  }

  /** Returns the point of the first guesses, at which the series lies within the interval. */
  double[] guess() {
    double[] point = model.guesses(values, dt, endsAllowed);
    Coefficients.of(model.process(values[0], point)).checkInside(values, endsAllowed);
    Arrays.setAll(
        point, i -> free.get(i).positive() ? StrictMath.log(point[i]) + shift(point, i) : point[i]);
    return point;
  }

  /** Returns the parameters at a point. */
  double[] estimates(double[] point) {
    double[] estimates = new double[point.length];
    Arrays.setAll(
        estimates,
        i -> free.get(i).positive() ? StrictMath.exp(point[i] - shift(point, i)) : point[i]);
    return estimates;
  }

  /** Returns the process at a point, from the series' first value. */
  StochasticProcess process(double[] point) {
    return model.process(values[0], estimates(point));
  }

  @Override
  public double at(double[] point) {
    return Arrays.stream(terms(point)).sum();
  }

  /** Returns each step's log density. All are NaN where the model rules the point out. */
  double[] terms(double[] point) {
    double[] terms = new double[values.length - 1];
    Arrays.fill(terms, Double.NaN);
    StochasticProcess process;
    try {
      process = process(point);
    } catch (IllegalArgumentException ruledOut) {
      return terms;
    }
    Coefficients equation = Coefficients.of(process);
    if (equation.holds(range.getMin(), endsAllowed)
        && equation.holds(range.getMax(), endsAllowed)) {
      StepDensity steps = density.apply(process, dt);
      try {
        Arrays.setAll(terms, t -> steps.log(t * dt, values[t], values[t + 1]));
      } catch (IllegalArgumentException ruledOutAtSomeValue) {
        // That step and the later ones stay NaN.
      }
    }
    return terms;
  }

  /** Searches from a point. An error calls the density by {@code name}. */
  LikelihoodMaximum maximise(double[] start, String name) {
    double[] terms = terms(start);
    for (int t = 0; t < terms.length; t++) {
      if (!Double.isFinite(terms[t])) {
        throw new IllegalArgumentException("the " + name + " density is 0 or undefined for the step"
            + " from " + values[t] + " to " + values[t + 1] + " at index " + t + ", under the first"
            + " guess at the parameters; choose another density, model or guess");
      }
    }
    return LikelihoodSearch.maximise(this, unknowns(start));
  }

  /** Returns the coordinates, each with the change that bends the log-likelihood by about 1. */
  List<Unknown> unknowns(double[] point) {
    List<Unknown> unknowns = new ArrayList<>();
    double here = at(point);
    for (int i = 0; i < point.length; i++) {
      Declared parameter = free.get(i);
      Bounds bounds = parameter.bounds();
      double lower = parameter.positive() ? Double.NEGATIVE_INFINITY : bounds.lower();
      double inward = point[i] - lower > bounds.upper() - point[i] ? -1 : 1;
      double error = roughError(point, here, i, inward);
      // An open bound is moved in by a sliver, since the search may ask about the bound itself.
      double sliver = 1e-9 * error;
      unknowns.add(new Unknown(
          parameter.name(),
          point[i],
          bounds.includesLower() ? lower : Math.nextUp(lower + sliver),
          bounds.includesUpper() ? bounds.upper() : Math.nextDown(bounds.upper() - sliver),
          error));
    }
    return unknowns;
  }

  Map<String, Parameter> parameters(LikelihoodMaximum peak) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (int i = 0; i < free.size(); i++) {
      int index = i;
      ToDoubleFunction<double[]> estimate = point -> estimates(point)[index];
      Declared parameter = free.get(i);
      Bounds bounds = parameter.bounds();
      parameters.put(
          parameter.name(),
          parameter.positive()
              ? peak.positive(estimate)
              : peak.within(estimate, bounds.lower(), bounds.upper()));
    }
    Parameter reversion = parameters.get("reversion");
    int mean = indexOf(p -> List.of("mean", "level").contains(p.name()));
    if (reversion != null && mean >= 0) {
      Bounds bounds = free.get(mean).bounds();
      parameters.computeIfPresent(
          free.get(mean).name(),
          (name, plain) -> Intervals.ofMean(plain, reversion, bounds.lower(), bounds.upper()));
    }
    return Collections.unmodifiableMap(parameters);
  }

  /** Returns the warnings of the search, of weak reversion and of the residuals. */
  List<String> warnings(LikelihoodMaximum peak, Map<String, Parameter> parameters) {
    List<String> warnings = new ArrayList<>(peak.warnings());
    if (warnings.isEmpty()
        && parameters.values().stream().anyMatch(p -> !Double.isFinite(p.standardError()))) {
      warnings.add("the estimates lie at the edge of those that give the series a density, so they"
          + " have no standard errors; choose another density or model");
    }
    Parameter reversion = parameters.get("reversion");
    if (reversion != null) {
      warnings.addAll(
          Intervals.ofWeakReversion("reversion", reversion.value(), reversion.standardError()));
    }
    if (warnings.isEmpty() && !isNearlyQuadratic(peak)) {
      warnings.add(
          "the likelihood has a long curved ridge, so the series hardly determines some"
              + " parameters and their intervals are unreliable; fix one of them, or fit a simpler model");
    }
    warnings.addAll(DiffusionCurves.of(process(peak.point()), values, dt).warnings());
    return warnings;
  }

  /**
   * Returns whether the log-likelihood falls about as its curvature says, one standard error from
   * the peak along each coordinate with the others following.
   */
  private boolean isNearlyQuadratic(LikelihoodMaximum peak) {
    double[] point = peak.point();
    double[] errors = new double[point.length];
    Arrays.setAll(errors, i -> peak.standardError(x -> x[i]));

    return IntStream.range(0, point.length).allMatch(i -> {
      double[] up = point.clone();
      double[] down = point.clone();
      for (int j = 0; j < point.length; j++) {
        int other = j;
        double sum = peak.standardError(x -> x[i] / errors[i] + x[other] / errors[other]);
        double correlation = sum * sum / 2 - 1;
        up[j] += correlation * errors[j];
        down[j] -= correlation * errors[j];
      }
      return !(peak.logLikelihood() - at(up) > STEEPEST_FALL
          || peak.logLikelihood() - at(down) > STEEPEST_FALL);
    });
  }

  private int indexOf(Predicate<Declared> test) {
    return IntStream.range(0, free.size())
        .filter(i -> test.test(free.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private double shift(double[] point, int i) {
    return i == scale && logLevel != 0 ? point[power] * logLevel : 0;
  }

  private double roughError(double[] point, double here, int i, double inward) {
    double first = free.get(i).positive() || point[i] == 0 ? 0.01 : 0.01 * Math.abs(point[i]);
    double step = first;
    double tooLong = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_RESIZINGS; round++) {
      double[] moved = point.clone();
      moved[i] += inward * step;
      double near = at(moved);
      moved[i] += inward * step;
      double bend = Math.abs(at(moved) - 2 * near + here);
      if (bend < 4 && (bend > 0.25 || 16 * step >= tooLong)) {
        return step;
      }
      tooLong = bend < 4 ? tooLong : step;
      step *= Double.isNaN(bend) ? 1.0 / 16 : Math.max(1.0 / 16, Math.min(16, 1 / Math.sqrt(bend)));
    }
    return first;
  }
}
