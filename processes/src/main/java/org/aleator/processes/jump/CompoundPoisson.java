package org.aleator.processes.jump;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * The running total of independent jumps that arrive at a steady rate. Exact.
 *
 * <pre>{@code
 * Variate claim = Distributions.of(ParetoDistribution.of(1, 2.5));
 * double[] losses = new CompoundPoisson(10, claim).sample(grid, random);
 * }</pre>
 *
 * @param intensity the mean number of jumps in unit time; a path may expect up to 10^9 of them
 * @param jumps the law of one jump
 */
public record CompoundPoisson(double intensity, Variate jumps) implements StochasticProcess {
  static final double MAX_EVENTS = 1e9;

  /** Checks the parameters. */
  public CompoundPoisson {
    Require.nonNegative("intensity", intensity);
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Require.within("intensity × horizon", intensity * grid.horizon(), 0, MAX_EVENTS);
    return MarkovSchemes.scheme(grid, 0, dt -> (total, draws) -> {
      double sum = 0;
      for (long left = (long) draws.poisson(intensity * dt); left > 0; left--) {
        sum += jumps.draw(draws);
      }
      return total + sum;
    });
  }
}
