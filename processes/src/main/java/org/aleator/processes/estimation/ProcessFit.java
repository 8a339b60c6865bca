package org.aleator.processes.estimation;

import java.util.List;
import java.util.Map;
import org.aleator.processes.StochasticProcess;

/**
 * A process fitted to a series: what was estimated, how far to trust it, and the process to
 * simulate.
 *
 * <pre>{@code
 * ProcessFit<?> fit = OuFit.of(rates, 1.0 / 12);
 * Parameter reversion = fit.parameters().get("reversion");
 * StochasticProcess future = fit.process(rates[rates.length - 1]);
 * }</pre>
 *
 * @param <P> the kind of process
 * @since 0.2.0
 */
public interface ProcessFit<P extends StochasticProcess> {
  /** Returns the estimates, with the names and in the order that the process's record has. */
  Map<String, Parameter> parameters();

  /** Returns reasons to distrust the fit, each a sentence. */
  List<String> warnings();

  /**
   * Returns the process with the estimated parameters, whose unit of time is that of the fit's
   * {@code dt}. Its paths do not allow for the estimates' errors.
   *
   * @param start the value at time 0: the series' last to look ahead, or its first to replay it
   * @throws IllegalArgumentException if no process has these estimates or this start, as when the
   *     series runs away from its mean
   */
  P process(double start);
}
