package org.aleator.processes.estimation.garch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.LogProduct;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.estimation.samples.StandardisedSeries;
import org.apache.commons.numbers.gamma.GammaRatio;

/**
 * The likelihood of standardised returns under a rule for their variances. The first coordinate is
 * the mean. With t errors the last is the reciprocal of the degrees of freedom, in which the
 * likelihood is near a parabola even for normal data.
 */
abstract class VarianceLikelihood implements LogLikelihood {
  static final int MOST_LAGS = 12;
  private static final int FEWEST = 100;
  private static final double FEWEST_DEGREES = 2.05;
  private static final double MOST_DEGREES = 500;
  private static final double FIRST_DEGREES = 8;

  /** A series up to this long can have several maxima, and is quick to search from every start. */
  private static final int SHORT = 5000;

  /** A first look at this share of a long series saves half of the steps on the whole. */
  private static final int GLANCE_DIVISOR = 16;

  /** Neighbouring returns are hardly correlated, and neighbouring prices almost fully. */
  private static final double LEVEL_CORRELATION = 0.8;

  final StandardisedSeries series;
  final double[] returns;
  final int shockLags;
  final int varianceLags;
  final double roughError;
  private final ErrorLaw errors;
  private final double[] variances;

  /** How many of the returns count: all, except during a first look at a long series. */
  int length;

  VarianceLikelihood(double[] observed, int shockLags, int varianceLags, ErrorLaw errors) {
    Require.count("the number of lagged shocks", shockLags, 1, MOST_LAGS);
    Require.count("the number of lagged variances", varianceLags, 0, MOST_LAGS);
    SeriesChecks.check(observed, FEWEST);
    this.shockLags = shockLags;
    this.varianceLags = varianceLags;
    this.errors = Objects.requireNonNull(errors, "errors");
    series = StandardisedSeries.of(observed);
    returns = series.values();
    length = returns.length;
    roughError = 1 / Math.sqrt(returns.length);
    variances = new double[returns.length];
    double neighbours = 0;
    for (int t = 1; t < returns.length; t++) {
      neighbours += returns[t] * returns[t - 1];
    }
    if (neighbours > LEVEL_CORRELATION * returns.length) {
      throw new IllegalArgumentException("each value is close to the one before, as prices are, but"
          + " this model is for returns; fit the log returns");
    }
  }

  /** Writes the variance of each return, given those before it. */
  abstract void fillVariances(double[] point, double[] variances);

  /** Returns the coordinates after the mean that {@link #fillVariances} reads. */
  abstract List<Unknown> coefficients();

  /** Returns values of those with this total weight on past shocks and on past variances. */
  abstract DoubleStream start(double shockWeight, double varianceWeight);

  /** Adds the coefficients' estimates, in the returns' own unit. */
  abstract void addEstimates(LikelihoodMaximum peak, Map<String, Parameter> estimates);

  /** Returns how strongly the variance responds to shocks: 0 if it ignores them. */
  abstract double response(double[] point);

  /** Returns warnings about the coefficients at this point. */
  List<String> warnings(double[] point) {
    return List.of();
  }

  final boolean hasTErrors() {
    return errors == ErrorLaw.T;
  }

  @Override
  public double at(double[] point) {
    fillVariances(point, variances);
    LogProduct spreads = new LogProduct();
    LogProduct kernels = new LogProduct();
    double degrees = 1 / point[point.length - 1];
    double squares = 0;
    for (int t = 0; t < length; t++) {
      double shock = returns[t] - point[0];
      spreads.multiply(variances[t]);
      if (hasTErrors()) {
        kernels.multiply(1 + shock * shock / (variances[t] * (degrees - 2)));
      } else {
        squares += shock * shock / variances[t] - 1;
      }
    }
    return hasTErrors()
        ? length * logTConstant(degrees) - (spreads.log() + (degrees + 1) * kernels.log()) / 2
        : -length * (Logs.ROOT_TWO_PI + 0.5) - (spreads.log() + squares) / 2;
  }

  final List<Unknown> unknowns() {
    List<Unknown> unknowns = new ArrayList<>(List.of(Unknown.free("mean", 0, roughError)));
    unknowns.addAll(coefficients());
    if (hasTErrors()) {
      unknowns.add(Unknown.between(
          "1 / degreesOfFreedom", 1 / MOST_DEGREES, 1 / FEWEST_DEGREES, roughError));
    }
    return unknowns;
  }

  LikelihoodMaximum maximise() {
    List<double[]> starts =
        List.of(point(0.08, 0.9), point(0.2, 0.6), point(0.2, 0.1), point(0.02, 0.975));
    if (returns.length > SHORT) {
      length = Math.max(SHORT / 2, returns.length / GLANCE_DIVISOR);
      double[] glanced =
          LikelihoodSearch.maximise(this, unknowns(), starts.subList(0, 1)).point();
      length = returns.length;
      double[] start = at(glanced) > at(starts.get(0)) ? glanced : starts.get(0);
      LikelihoodMaximum peak = LikelihoodSearch.maximise(this, Unknown.from(unknowns(), start));
      // Without a clear response the likelihood is nearly flat, and its maxima are many.
      if (peak.converged() && responds(peak, ResidualChecks.LIMIT)) {
        return peak;
      }
    }
    return LikelihoodSearch.maximise(this, unknowns(), starts);
  }

  /** Returns the maximum with the covariance of Bollerslev and Wooldridge (1992). */
  LikelihoodMaximum withRobustErrors(LikelihoodMaximum peak) {
    Require.memory("the standard errors", 8.0 * returns.length * (peak.point().length + 6));
    return peak.withSandwich(this::terms);
  }

  /** Returns whether the variance responds to shocks by so many standard errors. */
  final boolean responds(LikelihoodMaximum peak, double standardErrors) {
    return response(peak.point()) > standardErrors * peak.standardError(this::response);
  }

  private double[] point(double shockWeight, double varianceWeight) {
    return Stream.of(
            DoubleStream.of(0),
            start(shockWeight, varianceLags == 0 ? 0 : varianceWeight),
            hasTErrors() ? DoubleStream.of(1 / FIRST_DEGREES) : DoubleStream.empty())
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private double[] terms(double[] point) {
    fillVariances(point, variances);
    double degrees = 1 / point[point.length - 1];
    double constant = hasTErrors() ? logTConstant(degrees) : -Logs.ROOT_TWO_PI;
    double[] terms = new double[returns.length];
    for (int t = 0; t < terms.length; t++) {
      double square = (returns[t] - point[0]) * (returns[t] - point[0]) / variances[t];
      double kernel =
          hasTErrors() ? (degrees + 1) * StrictMath.log1p(square / (degrees - 2)) : square;
      terms[t] = constant - (StrictMath.log(variances[t]) + kernel) / 2;
    }
    return terms;
  }

  private static double logTConstant(double degrees) {
    return -StrictMath.log(GammaRatio.delta(degrees / 2, 0.5) * Math.sqrt(Math.PI * (degrees - 2)));
  }
}
