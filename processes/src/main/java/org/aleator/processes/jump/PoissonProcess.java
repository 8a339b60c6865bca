package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * The count of events that arrive independently at a steady rate. Exact.
 *
 * <pre>{@code
 * double[] counts = new PoissonProcess(10).sample(grid, random);
 * }</pre>
 *
 * @param intensity the mean number of events in unit time
 */
public record PoissonProcess(double intensity) implements StochasticProcess {
  /** Checks the parameter. */
  public PoissonProcess {
    Require.nonNegative("intensity", intensity);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(
        grid, 0, dt -> (count, draws) -> count + draws.poisson(intensity * dt));
  }
}
