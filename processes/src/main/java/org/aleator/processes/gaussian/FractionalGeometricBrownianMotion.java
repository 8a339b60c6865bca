package org.aleator.processes.gaussian;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * A lognormal price with memory: S = start exp(drift t + X - Var X / 2), where X is fractional
 * Brownian motion. Exact, on equal steps.
 *
 * <pre>{@code
 * double[] prices = new FractionalGeometricBrownianMotion(100, 0.05, 0.2, 0.7).sample(grid, random);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param volatility the standard deviation of the log return at time 1
 * @param hurst in (0, 1); 0.5 gives geometric Brownian motion
 */
public record FractionalGeometricBrownianMotion(
    double start, double drift, double volatility, double hurst) implements StochasticProcess {
  /** Checks the parameters. */
  public FractionalGeometricBrownianMotion {
    ProcessChecks.price(start, drift, volatility);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid) + 8L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme motion = new FractionalBrownianMotion(hurst, volatility).scheme(grid);
    double[] trend = grid.times();
    Arrays.setAll(
        trend, i -> drift * trend[i] - volatility * volatility * Math.pow(trend[i], 2 * hurst) / 2);
    return (draws, path) -> {
      motion.fill(draws, path);
      double[] prices = path[0];
      Arrays.setAll(prices, i -> start * Exp.of(prices[i] + trend[i]));
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
