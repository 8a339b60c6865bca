package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * The increasing process from 0 with independent gamma increments. Exact.
 *
 * <pre>{@code
 * double[] wear = new GammaSubordinator(1, 0.2).sample(grid, random);
 * }</pre>
 *
 * @param mean the mean at time 1
 * @param variance the variance at time 1
 */
public record GammaSubordinator(double mean, double variance) implements StochasticProcess {
  /** Checks the parameters. */
  public GammaSubordinator {
    Require.positive("mean", mean);
    Require.positive("variance", variance);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double scale = variance / mean;
    return MarkovSchemes.scheme(
        grid, 0, dt -> (value, draws) -> value + scale * draws.gamma(mean * dt / scale));
  }
}
