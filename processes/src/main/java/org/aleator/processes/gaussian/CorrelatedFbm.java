package org.aleator.processes.gaussian;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Cholesky;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Fractional Brownian motions from 0 with one Hurst exponent, whose increments are correlated, one
 * to a component. Exact, on equal steps, up to 2^24 of them.
 *
 * <pre>{@code
 * SamplePath pair = new CorrelatedFbm(0.7, List.of(1.0, 2.0), List.of(-0.5)).samplePath(grid, random);
 * }</pre>
 *
 * @param hurst in (0, 1)
 * @param volatilities each motion's standard deviation at time 1
 * @param correlations those above the matrix's diagonal, row by row: 12, 13, 23 for three motions
 * @since 0.2.0
 */
public record CorrelatedFbm(double hurst, List<Double> volatilities, List<Double> correlations)
    implements StochasticProcess {
  /** Checks the parameters. */
  public CorrelatedFbm {
    ProcessChecks.hurst(hurst);
    CorrelatedBrownianMotion checked = new CorrelatedBrownianMotion(volatilities, correlations);
    volatilities = checked.volatilities();
    correlations = checked.correlations();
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
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    CirculantEmbedding noise = new CirculantEmbedding(hurst, 1, grid);
    Cholesky factor = Cholesky.ofCorrelations(volatilities.size(), correlations);
    double[] shocks = new double[volatilities.size()];
    return (draws, path) -> {
      for (double[] motion : path) {
        motion[0] = 0;
        noise.increments(draws, motion, 1);
      }
      for (int i = 1; i < grid.points(); i++) {
        for (int k = 0; k < shocks.length; k++) {
          shocks[k] = path[k][i];
        }
        factor.multiply(shocks);
        for (int k = 0; k < shocks.length; k++) {
          path[k][i] = path[k][i - 1] + volatilities.get(k) * shocks[k];
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
