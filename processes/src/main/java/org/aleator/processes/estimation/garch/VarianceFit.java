package org.aleator.processes.estimation.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.samples.PredictionErrors;
import org.aleator.processes.estimation.samples.StandardisedSeries;

/** What the fits of GARCH and EGARCH share: the search, its summary and the variances. */
final class VarianceFit {
  /** Stale prices give returns of exactly 0, of which a continuous law has none. */
  private static final double MOST_ZEROS = 0.2;

  private final FitSummary summary;
  private final double[] variances;
  private final double[] residuals;
  private final List<Double> lastReturns;

  VarianceFit(double[] returns, VarianceLikelihood likelihood) {
    LikelihoodMaximum peak = likelihood.withRobustErrors(likelihood.maximise());
    StandardisedSeries series = likelihood.series;
    double[] point = peak.point();
    int n = returns.length;
    variances = new double[n];
    residuals = new double[n];
    likelihood.fillVariances(point, variances);
    for (int t = 0; t < n; t++) {
      residuals[t] = (series.values()[t] - point[0]) / Math.sqrt(variances[t]);
      variances[t] *= series.unit() * series.unit();
    }
    int lags = Math.max(likelihood.shockLags, likelihood.varianceLags);
    lastReturns = Arrays.stream(returns, n - lags, n).boxed().toList();

    Map<String, Parameter> estimates = new LinkedHashMap<>();
    estimates.put("mean", peak.symmetric(x -> series.centre() + series.unit() * x[0]));
    likelihood.addEstimates(peak, estimates);
    if (likelihood.hasTErrors()) {
      Parameter tail = peak.within(x -> x[x.length - 1], 0, 0.5);
      double degrees = 1 / tail.value();
      estimates.put(
          "degreesOfFreedom",
          new Parameter(
              degrees,
              degrees * degrees * tail.standardError(),
              1 / tail.upper(),
              1 / tail.lower()));
    }
    List<String> warnings = warnings(returns, likelihood, peak);
    warnings.addAll(peak.warnings());
    summary = new FitSummary(
        estimates, likelihood.at(point) - series.logUnit(), peak.converged(), warnings);
  }

  FitSummary summary() {
    return summary;
  }

  double[] variances() {
    return variances.clone();
  }

  double[] residuals() {
    return residuals.clone();
  }

  double lastReturn() {
    return lastReturns.get(lastReturns.size() - 1);
  }

  /** Returns a return for each lag, with this one in place of the last. */
  List<Double> pastReturns(double last) {
    List<Double> past = new ArrayList<>(lastReturns);
    past.set(past.size() - 1, last);
    return past;
  }

  List<Double> pastVariances() {
    return Arrays.stream(variances, variances.length - lastReturns.size(), variances.length)
        .boxed()
        .toList();
  }

  private List<String> warnings(
      double[] returns, VarianceLikelihood likelihood, LikelihoodMaximum peak) {
    List<String> warnings = new ArrayList<>(likelihood.warnings(peak.point()));
    if (!likelihood.responds(peak, 2)) {
      warnings.add("the variance shows no clear response to shocks, so its coefficients are poorly"
          + " determined and their intervals do not hold; a constant variance may do as well");
    }
    if (PredictionErrors.areCorrelated(residuals)) {
      warnings.add("successive returns are correlated, which a constant mean does not allow; if the"
          + " values are levels, fit their changes, and otherwise the residuals of an ARIMA fit");
    }
    if (!likelihood.hasTErrors() && PredictionErrors.haveHeavyTails(residuals)) {
      warnings.add("the errors have heavier tails than a normal distribution, so the fitted process"
          + " understates extreme returns; fit t errors");
    }
    int zeros = 0;
    for (double value : returns) {
      zeros += value == 0 ? 1 : 0;
    }
    if (zeros > MOST_ZEROS * returns.length) {
      warnings.add(
          "over a fifth of the returns are exactly 0, which distorts the fit; leave out the"
              + " days without trading, or take longer steps");
    }
    return warnings;
  }
}
