package org.aleator.processes.gaussian;

import java.util.Optional;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * The square-root process driven by fractional Brownian motion B: dX = reversion (mean - X) dt +
 * volatility √X ∘ dB. It needs equal steps, and is never negative.
 *
 * <pre>{@code
 * double[] rates = new FractionalCoxIngersollRoss(0.03, 0.5, 0.04, 0.1, 0.7).sample(grid, random);
 * }</pre>
 *
 * <p>The integral is Stratonovich's, since Itô's does not exist for B. So {@code mean} is the level
 * of zero drift, and the long-run expectation is higher: by volatility²/(4 reversion) at hurst 0.5.
 * The scheme is drift-implicit Euler on √X, whose bias falls with the step.
 *
 * @param start the value at time 0, at least 0
 * @param reversion the rate of return, at least 0
 * @param mean the level at which the drift vanishes, at least 0
 * @param volatility the scale of the noise
 * @param hurst in (0, 1)
 */
public record FractionalCoxIngersollRoss(
    double start, double reversion, double mean, double volatility, double hurst)
    implements StochasticProcess {
  /** Checks the parameters. */
  public FractionalCoxIngersollRoss {
    ProcessChecks.squareRootDiffusion(start, reversion, mean, volatility);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double damping = 2 + reversion * grid.step(0);
    double inflow = reversion * mean * grid.step(0);
    return new CirculantEmbedding(hurst, volatility / 2, grid).driving(start, (value, noise) -> {
      // The positive y with damping y² - 2 pushed y = inflow, in the form that does not cancel.
      double pushed = Math.sqrt(value) + noise;
      double root = Math.sqrt(pushed * pushed + damping * inflow);
      double y = pushed >= 0 ? (pushed + root) / damping : inflow / (root - pushed);
      return y * y;
    });
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
