package org.aleator.processes.gaussian;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Fractional Brownian motion from 0, with variance volatility² t<sup>2 hurst</sup>. Exact, on equal
 * steps, up to 2^24 of them.
 *
 * <pre>{@code
 * double[] path = new FractionalBrownianMotion(0.7, 1).sample(TimeGrid.uniform(1, 1024), random);
 * }</pre>
 *
 * @param hurst in (0, 1); 0.5 is Brownian motion, less is rougher and more is smoother
 * @param volatility the standard deviation at time 1
 */
public record FractionalBrownianMotion(double hurst, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public FractionalBrownianMotion {
    ProcessChecks.hurst(hurst);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return new CirculantEmbedding(hurst, volatility, grid).driving(0, Double::sum);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
