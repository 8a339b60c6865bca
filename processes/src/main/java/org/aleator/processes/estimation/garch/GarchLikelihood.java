package org.aleator.processes.estimation.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.Unknown;

/**
 * GARCH and GJR. The coordinates are the mean, the constant, the weights of squared shocks (for GJR
 * those of rises, then those of falls, so that each has the bound 0) and those of variances. Until
 * every lag has a value, past squares and variances stand at the shocks' mean square, as in
 * Fiorentini, Calzolari and Panattoni (1996).
 */
class GarchLikelihood extends VarianceLikelihood {
  private static final double LEAST_CONSTANT = 1e-12;
  private static final double MOST_WEIGHT = 5;

  private final boolean asymmetric;
  private final int falls;
  private final int betas;

  GarchLikelihood(
      double[] returns, int archLags, int garchLags, boolean asymmetric, ErrorLaw errors) {
    super(returns, archLags, garchLags, errors);
    this.asymmetric = asymmetric;
    falls = asymmetric ? 2 + archLags : 2;
    betas = falls + archLags;
  }

  @Override
  void fillVariances(double[] point, double[] variances) {
    int first = Math.max(shockLags, varianceLags);
    Arrays.fill(variances, 0, first, point[1] + persistence(point) * (1 + point[0] * point[0]));
    for (int t = first; t < length; t++) {
      double variance = point[1];
      for (int i = 0; i < shockLags; i++) {
        double shock = returns[t - 1 - i] - point[0];
        // The sign bit picks the weight, since a branch would be mispredicted half the time.
        int fell = (int) (Double.doubleToRawLongBits(shock) >>> 63);
        variance += point[2 + i + fell * (falls - 2)] * shock * shock;
      }
      for (int j = varianceLags - 1; j >= 0; j--) {
        variance += point[betas + j] * variances[t - 1 - j];
      }
      variances[t] = variance;
    }
  }

  @Override
  List<Unknown> coefficients() {
    List<Unknown> unknowns = new ArrayList<>();
    unknowns.add(
        Unknown.between("constant", LEAST_CONSTANT, Double.POSITIVE_INFINITY, roughError / 10));
    for (int i = 0; i < betas - 2; i++) {
      String arch = FitSummary.entry("arch", i % shockLags);
      String name =
          i < shockLags ? arch : arch + " + " + FitSummary.entry("asymmetry", i - shockLags);
      unknowns.add(Unknown.between(name, 0, MOST_WEIGHT, roughError / 10));
    }
    for (int j = 0; j < varianceLags; j++) {
      unknowns.add(Unknown.between(FitSummary.entry("garch", j), 0, 1, roughError / 10));
    }
    return unknowns;
  }

  @Override
  DoubleStream start(double shockWeight, double varianceWeight) {
    double[] start = new double[betas - 1 + varianceLags];
    start[0] = 1 - shockWeight - varianceWeight;
    Arrays.fill(start, 1, betas - 1, shockWeight / shockLags);
    Arrays.fill(start, betas - 1, start.length, varianceWeight / varianceLags);
    return Arrays.stream(start);
  }

  @Override
  void addEstimates(LikelihoodMaximum peak, Map<String, Parameter> estimates) {
    estimates.put("constant", peak.positive(x -> series.unit() * series.unit() * x[1]));
    IntStream.range(0, shockLags)
        .forEach(i -> estimates.put(
            FitSummary.entry("arch", i), peak.within(x -> x[2 + i], 0, Double.POSITIVE_INFINITY)));
    IntStream.range(0, asymmetric ? shockLags : 0)
        .forEach(i -> estimates.put(
            FitSummary.entry("asymmetry", i), peak.symmetric(x -> x[falls + i] - x[2 + i])));
    IntStream.range(0, varianceLags)
        .forEach(j ->
            estimates.put(FitSummary.entry("garch", j), peak.within(x -> x[betas + j], 0, 1)));
  }

  @Override
  double response(double[] point) {
    return (Arrays.stream(point, 2, 2 + shockLags).sum()
            + Arrays.stream(point, falls, betas).sum())
        / 2;
  }

  @Override
  List<String> warnings(double[] point) {
    return persistence(point) < 1
        ? List.of()
        : List.of(
            "the weights of past shocks and variances sum to 1 or more, so the variance has no"
                + " long-run level and its forecasts grow without limit; a break in the series' volatility can cause this");
  }

  private double persistence(double[] point) {
    return response(point) + Arrays.stream(point, betas, betas + varianceLags).sum();
  }
}
