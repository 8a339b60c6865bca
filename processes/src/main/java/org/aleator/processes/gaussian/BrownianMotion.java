package org.aleator.processes.gaussian;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * Brownian motion: dX = drift dt + volatility dW. Exact.
 *
 * <pre>{@code
 * double[] wiener = new BrownianMotion(0, 0, 1).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0
 * @param drift the mean change in unit time
 * @param volatility the standard deviation of the change in unit time
 */
public record BrownianMotion(double start, double drift, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public BrownianMotion {
    Require.finite("start", start);
    Require.finite("drift", drift);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.linear(grid, start, this::step);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return MarkovSchemes.linearBlocks(grid, start, this::step);
  }

  private MarkovSchemes.Linear step(double dt) {
    return new MarkovSchemes.Linear(drift * dt, 1, volatility * Math.sqrt(dt));
  }
}
