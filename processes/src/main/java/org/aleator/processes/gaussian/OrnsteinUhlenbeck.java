package org.aleator.processes.gaussian;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * Gaussian mean reversion: dX = reversion (mean - X) dt + volatility dW. Exact for any step.
 *
 * <pre>{@code
 * double[] path = new OrnsteinUhlenbeck(0, 2, 1, 0.3).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0
 * @param reversion the rate of return to the mean; 0 gives Brownian motion
 * @param mean the long-run mean
 * @param volatility the scale of the noise
 */
public record OrnsteinUhlenbeck(double start, double reversion, double mean, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public OrnsteinUhlenbeck {
    Require.finite("start", start);
    Require.nonNegative("reversion", reversion);
    Require.finite("mean", mean);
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
    return new MarkovSchemes.Linear(
        -mean * Math.expm1(-reversion * dt),
        Math.exp(-reversion * dt),
        volatility * Math.sqrt(Exp.decayIntegral(2 * reversion, dt)));
  }
}
