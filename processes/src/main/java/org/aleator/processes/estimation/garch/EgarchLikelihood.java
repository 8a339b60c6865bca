package org.aleator.processes.estimation.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FiniteDifferences;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.PartialCorrelations;
import org.aleator.processes.estimation.likelihood.Slopes;
import org.aleator.processes.estimation.likelihood.Unknown;

/**
 * EGARCH. The coordinates are the mean, the constant, the weights of sizes, those of signed errors,
 * and the partial correlations of the log variance. Before the series, the variance stands at the
 * sample's and the errors have no effect.
 *
 * <p>The size of an error puts a kink in the likelihood wherever the mean passes a return. The
 * kinks cancel on average, but one within a finite difference would swamp it, so derivatives are
 * taken with each error's sign held.
 */
final class EgarchLikelihood extends VarianceLikelihood {
  private static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);

  /** The log-likelihood that leaving a kink may cost: a third of a standard error. */
  private static final double KINK_LOSS = 0.05;

  private final int gammas;
  private final int partials;

  /** The mean that decides the errors' signs while they are held, and otherwise NaN. */
  private double heldMean = Double.NaN;

  EgarchLikelihood(double[] returns, int shockLags, int persistenceLags, ErrorLaw errors) {
    super(returns, shockLags, persistenceLags, errors);
    gammas = 2 + shockLags;
    partials = gammas + shockLags;
  }

  @Override
  void fillVariances(double[] point, double[] variances) {
    double[] betas = persistence(point);
    double divide = Double.isNaN(heldMean) ? point[0] : heldMean;
    // What the past adds to each coming log variance, by time modulo a power of two.
    double[] ahead = new double[2 * Integer.highestOneBit(MOST_LAGS)];
    int mask = ahead.length - 1;
    for (int t = 0; t < length; t++) {
      double log = point[1] + ahead[t & mask];
      ahead[t & mask] = 0;
      double scale = Exp.of(-log / 2);
      variances[t] = 1 / (scale * scale);
      double error = (returns[t] - point[0]) * scale;
      double size = Math.copySign(1, returns[t] - divide) * error - MEAN_SIZE;
      for (int j = 0; j < betas.length; j++) {
        ahead[(t + 1 + j) & mask] += betas[j] * log;
      }
      for (int i = 0; i < shockLags; i++) {
        ahead[(t + 1 + i) & mask] += point[2 + i] * size + point[gammas + i] * error;
      }
    }
  }

  @Override
  public Slopes slopes(double[] point, FiniteDifferences differences) {
    return withSignsHeld(point, () -> differences.slopes(this, point));
  }

  /**
   * A maximum on a kink has no zero gradient, so that search ends on the smooth piece beside it.
   */
  @Override
  LikelihoodMaximum maximise() {
    LikelihoodMaximum peak = super.maximise();
    if (peak.converged()) {
      return peak;
    }
    double[] kink = peak.point();
    LikelihoodMaximum beside =
        withSignsHeld(kink, () -> LikelihoodSearch.maximise(this, unknowns(), List.of(kink)));
    return at(beside.point()) > peak.logLikelihood() - KINK_LOSS ? beside : peak;
  }

  @Override
  List<Unknown> coefficients() {
    List<Unknown> unknowns = new ArrayList<>();
    while (unknowns.size() < partials - 1) {
      unknowns.add(Unknown.free("a coefficient", 0, roughError / 10));
    }
    double largest = PartialCorrelations.LARGEST;
    unknowns.addAll(Collections.nCopies(
        varianceLags,
        Unknown.between(
            "a partial correlation of persistence", -largest, largest, roughError / 10)));
    return unknowns;
  }

  @Override
  DoubleStream start(double shockWeight, double varianceWeight) {
    double[] start = new double[partials - 1 + varianceLags];
    start[1] = 2 * shockWeight;
    if (varianceLags > 0) {
      start[partials - 1] = shockWeight + varianceWeight;
    }
    return Arrays.stream(start);
  }

  @Override
  void addEstimates(LikelihoodMaximum peak, Map<String, Parameter> estimates) {
    double logUnit = 2 * StrictMath.log(series.unit());
    estimates.put(
        "constant",
        peak.symmetric(x -> x[1] + (1 - Arrays.stream(persistence(x)).sum()) * logUnit));
    IntStream.range(0, shockLags)
        .forEach(
            i -> estimates.put(FitSummary.entry("magnitude", i), peak.symmetric(x -> x[2 + i])));
    IntStream.range(0, shockLags)
        .forEach(i ->
            estimates.put(FitSummary.entry("asymmetry", i), peak.symmetric(x -> x[gammas + i])));
    IntStream.range(0, varianceLags)
        .forEach(j -> estimates.put(
            FitSummary.entry("persistence", j), peak.symmetric(x -> persistence(x)[j])));
  }

  @Override
  double response(double[] point) {
    return Math.hypot(
        Arrays.stream(point, 2, gammas).sum(),
        Arrays.stream(point, gammas, partials).sum());
  }

  @Override
  List<String> warnings(double[] point) {
    return Arrays.stream(point, 2, gammas).sum() >= 0
        ? List.of()
        : List.of("the parameter magnitude is negative, so large shocks lower the variance and"
            + " its recursion is"
            + " unstable; fit GARCH or a longer series");
  }

  private double[] persistence(double[] point) {
    return PartialCorrelations.coefficients(point, partials, varianceLags);
  }

  private <T> T withSignsHeld(double[] point, Supplier<T> work) {
    double before = heldMean;
    heldMean = Double.isNaN(before) ? point[0] : before;
    T result = work.get();
    heldMean = before;
    return result;
  }
}
