package org.aleator.processes.volatility;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;

/**
 * Heston's model with a correlation that moves (Teng, Ehrhardt and Günther 2016): rho = tanh X,
 * where dX = correlationReversion (meanCorrelation - rho) dt + correlationVolatility dB, and B is
 * independent of the other noises. Its components are the price, the variance and rho.
 *
 * <pre>{@code
 * double[] prices = new HestonStochasticCorrelation(heston, 1, -0.5, 0.5).sample(grid, random);
 * }</pre>
 *
 * <p>X takes Euler's steps, and the rest {@link Heston}'s at each step's average correlation. The
 * expected price is exact, and option prices have a bias of the order of the step.
 *
 * @param heston the model at time 0; a correlation that starts at -1 or 1 stays there
 * @param correlationReversion the strength of rho's pull to its mean
 * @param meanCorrelation the long-run mean of rho, strictly between -1 and 1
 * @param correlationVolatility the volatility of X
 * @since 0.2.0
 */
public record HestonStochasticCorrelation(
    Heston heston,
    double correlationReversion,
    double meanCorrelation,
    double correlationVolatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public HestonStochasticCorrelation {
    Objects.requireNonNull(heston, "heston");
    Require.nonNegative("correlationReversion", correlationReversion);
    Require.check(
        Math.abs(meanCorrelation) < 1, "meanCorrelation", "lie in (-1, 1)", meanCorrelation);
    Require.nonNegative("correlationVolatility", correlationVolatility);
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance", "correlation");
  }

  /**
   * Returns Heston's, or less if a step would use over a quarter of X's time to revert or spread.
   */
  @Override
  public double longestStep(double horizon) {
    double speed = Math.max(correlationReversion, correlationVolatility * correlationVolatility);
    return Math.min(heston.longestStep(horizon), 0.25 / speed);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      for (double[] component : path) {
        draws.gaussians(component, 1, component.length);
      }
      double[] rhos = path[2];
      path[0][0] = heston.start();
      path[1][0] = heston.variance();
      rhos[0] = heston.correlation();
      double x = (Math.log1p(rhos[0]) - Math.log1p(-rhos[0])) / 2;
      for (int i = 1; i < rhos.length; i++) {
        double dt = grid.step(i - 1);
        x += correlationReversion * (meanCorrelation - rhos[i - 1]) * dt
            + correlationVolatility * Math.sqrt(dt) * rhos[i];
        rhos[i] = StrictMath.tanh(x);
        new HestonStep(heston, (rhos[i - 1] + rhos[i]) / 2, dt)
            .takeFromNormals(path[0], path[1], i);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
