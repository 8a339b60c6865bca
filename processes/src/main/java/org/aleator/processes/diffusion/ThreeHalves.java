package org.aleator.processes.diffusion;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.ProcessChecks;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * The 3/2 model of a variance or a rate: dX = reversion X (mean - X) dt + volatility
 * X<sup>3/2</sup> dW. Exact, since 1/X is a square-root diffusion.
 *
 * <pre>{@code
 * double[] variances = new ThreeHalves(0.04, 20, 0.05, 3).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0, above 0
 * @param reversion the rate of return for each unit of X, at least 0
 * @param mean the level at which the drift vanishes, at least 0; the expectation settles lower
 * @param volatility the scale of the noise
 */
public record ThreeHalves(double start, double reversion, double mean, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ThreeHalves {
    Require.positive("start", start);
    ProcessChecks.squareRootDiffusion(start, reversion, mean, volatility);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(grid, start, dt -> {
      SquareRootStep inverse =
          new SquareRootStep(reversion + volatility * volatility, reversion * mean, volatility, dt);
      return (value, draws) -> 1 / inverse.next(1 / value, draws);
    });
  }
}
