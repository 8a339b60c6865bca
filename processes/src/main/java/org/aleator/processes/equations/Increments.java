package org.aleator.processes.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;

/**
 * The changes of another process. Each point has the change over the step that ends there, and time
 * 0 has 0. It is exact if that process is.
 *
 * <pre>{@code
 * StochasticProcess noises = new Increments(new CorrelatedFbm(0.7, List.of(1.0, 1.0), List.of(0.5)));
 * }</pre>
 *
 * @param source the process whose components are differenced
 * @since 0.2.0
 */
public record Increments(StochasticProcess source) implements StochasticProcess {
  /** Checks the parameters. */
  public Increments {
    Objects.requireNonNull(source, "source");
  }

  @Override
  public List<String> components() {
    return source.components();
  }

  @Override
  public boolean isExact() {
    return source.isExact();
  }

  @Override
  public double longestStep(double horizon) {
    return source.longestStep(horizon);
  }

  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    return source.biasWarning(grid);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return source.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme scheme = source.scheme(grid);
    return (draws, path) -> {
      scheme.fill(draws, path);
      for (double[] values : path) {
        for (int i = grid.steps(); i > 0; i--) {
          values[i] -= values[i - 1];
        }
        values[0] = 0;
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return source
        .blockScheme(grid)
        .flatMap(scheme -> scheme instanceof PathByPath
            ? PathByPath.of(this, grid)
            : Optional.of(new Differences(scheme)));
  }

  private record Differences(BlockScheme source) implements BlockScheme {
    @Override
    public int normals() {
      return source.normals();
    }

    @Override
    public int uniforms() {
      return source.uniforms();
    }

    @Override
    public void fill(BlockDraws draws, double[][][] block) {
      source.fill(draws, block);
      for (double[][] rows : block) {
        for (int i = rows.length - 1; i > 0; i--) {
          for (int path = 0; path < rows[i].length; path++) {
            rows[i][path] -= rows[i - 1][path];
          }
        }
        Arrays.fill(rows[0], 0);
      }
    }
  }
}
