package org.aleator.cli.plot;

import java.util.Set;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.timeseries.Arima;
import org.aleator.processes.timeseries.ContinuedArima;
import org.aleator.processes.timeseries.SeasonalArima;

/**
 * The quantities whose values have a telling autocorrelation: noises, returns, variances and plain
 * mean-reverting diffusions. For the rest the steps are shown. Prices and counts wander, so their
 * values' autocorrelation is near 1 whatever the model, and a fractional driver's exponent shows in
 * the steps.
 */
final class SteadyComponents {
  static final Set<String> PROCESSES = Set.of(
      "fgn",
      "correlated-fgn",
      "stationary-gaussian",
      "coloured",
      "power-law",
      "hidden-markov",
      "ou",
      "vasicek",
      "cir",
      "ckls",
      "averaged-ckls",
      "jacobi",
      "three-halves",
      "ait-sahalia",
      "pearson",
      "hyperbolic",
      "radial-ou");

  private static final Set<String> COMPONENTS = Set.of(
      "return", "variance", "intensity", "activity", "multiplier", "correlation", "state", "fast");

  private SteadyComponents() {}

  static boolean includes(String name, StochasticProcess process, String component) {
    return PROCESSES.contains(name)
        || COMPONENTS.contains(component.replaceFirst("\\d+$", ""))
        || isUndifferenced(process);
  }

  private static boolean isUndifferenced(StochasticProcess process) {
    if (process instanceof SeasonalArima seasonal) {
      return seasonal.seasonalDifferences() == 0 && isUndifferenced(seasonal.arima());
    } else if (process instanceof ContinuedArima continued) {
      return isUndifferenced(continued.arima());
    }
    return process instanceof Arima arima && arima.differences() == 0;
  }
}
