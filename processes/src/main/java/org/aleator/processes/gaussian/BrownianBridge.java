package org.aleator.processes.gaussian;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * Brownian motion that is tied to reach a given value at the grid's horizon. Exact.
 *
 * <pre>{@code
 * double[] path = new BrownianBridge(0, 1, 0.5).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0
 * @param end the value at the horizon
 * @param volatility that of the motion before it is tied
 */
public record BrownianBridge(double start, double end, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public BrownianBridge {
    Require.finite("start", start);
    Require.finite("end", end);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme free = new BrownianMotion(start, 0, volatility).scheme(grid);
    return (draws, path) -> {
      free.fill(draws, path);
      double[] values = path[0];
      double miss = end - values[grid.steps()];
      for (int i = 1; i < grid.steps(); i++) {
        values[i] += miss * (grid.time(i) / grid.horizon());
      }
      values[grid.steps()] = end;
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    BlockScheme free =
        new BrownianMotion(start, 0, volatility).blockScheme(grid).orElseThrow();
    return NormalBlocks.of(1, (draws, block) -> {
      free.fill(draws, block);
      double[] last = block[0][grid.steps()];
      for (int i = 1; i < grid.steps(); i++) {
        double[] row = block[0][i];
        double share = grid.time(i) / grid.horizon();
        for (int path = 0; path < row.length; path++) {
          row[path] += (end - last[path]) * share;
        }
      }
      Arrays.fill(last, end);
    });
  }
}
