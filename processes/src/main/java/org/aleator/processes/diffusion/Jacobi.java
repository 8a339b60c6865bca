package org.aleator.processes.diffusion;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * Mean reversion within [0, 1]: dX = reversion (mean - X) dt + volatility √(X (1 - X)) dW.
 *
 * <pre>{@code
 * double[] shares = new Jacobi(0.5, 2, 0.3, 0.5).sample(grid, random);
 * }</pre>
 *
 * <p>Each step is a beta variable with the exact conditional mean and variance. So the mean,
 * variance and autocovariance are exact for any step, and only higher moments are biased.
 *
 * @param start the value at time 0, in [0, 1]
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the long-run mean, in [0, 1]
 * @param volatility the scale of the noise
 */
public record Jacobi(double start, double reversion, double mean, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public Jacobi {
    Require.within("start", start, 0, 1);
    Require.nonNegative("reversion", reversion);
    Require.within("mean", mean, 0, 1);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double noise = volatility * volatility;
    return MarkovSchemes.scheme(grid, start, dt -> {
      // The variance V obeys V' = noise m (1 - m) - (2 reversion + noise) V, for the mean m.
      double decay = Math.exp(-reversion * dt);
      double constant = mean * (1 - mean) * Exp.decayIntegral(2 * reversion + noise, dt);
      double linear = (1 - 2 * mean) * decay * Exp.decayIntegral(reversion + noise, dt);
      double quadratic = decay * decay * Exp.decayIntegral(noise, dt);
      return (value, draws) -> {
        double gap = value - mean;
        return beta(
            mean + gap * decay, noise * (constant + gap * (linear - gap * quadratic)), draws);
      };
    });
  }

  private static double beta(double mean, double variance, Draws draws) {
    double most = mean * (1 - mean);
    if (variance <= 1e-40 * most || most <= 0) {
      return Math.max(0, Math.min(1, mean));
    }
    double size = most / variance - 1;
    if (size * most < 1e-100) {
      return draws.uniform() < mean ? 1 : 0;
    }
    return 1 / (1 + Math.exp(draws.logGamma(size * (1 - mean)) - draws.logGamma(size * mean)));
  }
}
