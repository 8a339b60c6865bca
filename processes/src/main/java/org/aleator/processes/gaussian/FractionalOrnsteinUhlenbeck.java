package org.aleator.processes.gaussian;

import java.util.Optional;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Mean reversion driven by fractional Brownian motion B: dX = reversion (mean - X) dt + volatility
 * dB. It needs equal steps.
 *
 * <pre>{@code
 * double[] path = new FractionalOrnsteinUhlenbeck(0, 2, 1, 0.3, 0.7).sample(grid, random);
 * }</pre>
 *
 * <p>The scheme solves the equation exactly for a B that is linear within each step. It is stable
 * for any step and has the exact mean. Its variance is too low unless reversion × step is small.
 *
 * @param start the value at time 0
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the long-run mean
 * @param volatility the scale of the noise
 * @param hurst in (0, 1)
 */
public record FractionalOrnsteinUhlenbeck(
    double start, double reversion, double mean, double volatility, double hurst)
    implements StochasticProcess {
  /** Checks the parameters. */
  public FractionalOrnsteinUhlenbeck {
    new OrnsteinUhlenbeck(start, reversion, mean, volatility);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double dt = grid.step(0);
    double decay = Math.exp(-reversion * dt);
    double integral = Exp.decayIntegral(reversion, dt);
    double offset = mean * reversion * integral;
    return new CirculantEmbedding(hurst, volatility * integral / dt, grid)
        .driving(start, (value, noise) -> decay * value + (offset + noise));
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
