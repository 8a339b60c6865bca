package org.aleator.processes.gaussian;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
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
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.linear(
        grid,
        start,
        dt -> new MarkovSchemes.Linear(
            -mean * Math.expm1(-reversion * dt),
            Math.exp(-reversion * dt),
            volatility * Math.sqrt(Exp.decayIntegral(2 * reversion, dt))));
  }
}
