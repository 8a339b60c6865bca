package org.aleator.processes.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * Brownian motions from 0 whose increments are correlated, one to a component. Exact.
 *
 * <pre>{@code
 * SamplePath pair =
 *     new CorrelatedBrownianMotion(List.of(1.0, 2.0), List.of(-0.5)).samplePath(grid, random);
 * }</pre>
 *
 * @param volatilities each motion's standard deviation at time 1
 * @param correlations those above the matrix's diagonal, row by row: 12, 13, 23 for three motions
 */
public record CorrelatedBrownianMotion(List<Double> volatilities, List<Double> correlations)
    implements StochasticProcess {
  /** Checks the parameters. */
  public CorrelatedBrownianMotion {
    volatilities = Require.finite("volatilities", volatilities);
    correlations = Require.finite("correlations", correlations);
    volatilities.forEach(volatility -> Require.nonNegative("each of volatilities", volatility));
    Cholesky.ofCorrelations(volatilities.size(), correlations);
  }

  @Override
  public List<String> components() {
    return IntStream.rangeClosed(1, volatilities.size())
        .mapToObj(i -> "motion" + i)
        .toList();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Cholesky factor = Cholesky.ofCorrelations(volatilities.size(), correlations);
    double[] shocks = new double[volatilities.size()];
    return (draws, path) -> {
      for (double[] motion : path) {
        motion[0] = 0;
      }
      for (int i = 0; i < grid.steps(); i++) {
        draws.gaussians(shocks, 0, shocks.length);
        factor.multiply(shocks);
        double root = Math.sqrt(grid.step(i));
        for (int k = 0; k < shocks.length; k++) {
          path[k][i + 1] = path[k][i] + volatilities.get(k) * root * shocks[k];
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    Cholesky factor = Cholesky.ofCorrelations(volatilities.size(), correlations);
    double[] scales = volatilities.stream().mapToDouble(Double::doubleValue).toArray();
    double[] shocks = new double[scales.length];
    return NormalBlocks.of(shocks.length, (draws, block) -> {
      for (double[][] motion : block) {
        Arrays.fill(motion[0], 0);
      }
      for (int i = 0; i < grid.steps(); i++) {
        for (int k = 0; k < shocks.length; k++) {
          draws.normals(k, i, block[k][i + 1]);
        }
        double root = Math.sqrt(grid.step(i));
        for (int path = 0; path < block[0][0].length; path++) {
          for (int k = 0; k < shocks.length; k++) {
            shocks[k] = block[k][i + 1][path];
          }
          factor.multiply(shocks);
          for (int k = 0; k < shocks.length; k++) {
            block[k][i + 1][path] = block[k][i][path] + scales[k] * root * shocks[k];
          }
        }
      }
    });
  }
}
