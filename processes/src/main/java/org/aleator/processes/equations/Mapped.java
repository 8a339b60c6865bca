package org.aleator.processes.equations;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.schemes.PathByPath;

/**
 * A function of time and of another process's state, at each point of a path. It is exact if that
 * process is. For a function of several processes, map their {@link Combined}.
 *
 * <pre>{@code
 * StochasticProcess positive = Mapped.of(new OrnsteinUhlenbeck(0, 2, 0, 0.3), (t, x) -> Math.exp(x));
 * StochasticProcess sum =
 *     new Mapped(Combined.of(fast, slow), List.of("sum"), (t, x, out) -> out[0] = x[0] + x[1]);
 * }</pre>
 *
 * @param source the process whose state is read
 * @param components the distinct names of the results, at least one
 * @param mapping what computes them
 * @since 0.2.0
 */
public record Mapped(StochasticProcess source, List<String> components, Mapping mapping)
    implements StochasticProcess {
  /** A function of time and state. Several threads may call it at once. */
  @FunctionalInterface
  public interface Mapping extends Serializable {
    /** Overwrites all of {@code result}, given the source's components in {@code state}. */
    void apply(double time, double[] state, double[] result);
  }

  /** Checks the parameters. */
  public Mapped {
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(mapping, "mapping");
    components = List.copyOf(components);
    if (components.isEmpty() || Set.copyOf(components).size() < components.size()) {
      throw new IllegalArgumentException(
          "components must be one or more distinct names, but were " + components);
    }
  }

  /** Returns a function of time and of a process's main component, under the name "value". */
  public static Mapped of(StochasticProcess source, Diffusion.Coefficient function) {
    Objects.requireNonNull(function, "function");
    return new Mapped(source, List.of("value"), (t, x, out) -> out[0] = function.at(t, x[0]));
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
    return source.workingBytes(grid) + 8L * spareComponents() * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme scheme = source.scheme(grid);
    double[] state = new double[source.components().size()];
    double[] result = new double[components.size()];
    double[][] spare = new double[spareComponents()][grid.points()];
    return (draws, path) -> {
      double[][] inner = inPlace(path, spare, state.length);
      scheme.fill(draws, inner);
      for (int point = 0; point < grid.points(); point++) {
        map(grid.time(point), inner, path, point, state, result);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return source
        .blockScheme(grid)
        .flatMap(scheme -> scheme instanceof PathByPath
            ? PathByPath.of(this, grid)
            : Optional.of(new MappedBlocks(this, scheme, grid)));
  }

  private int spareComponents() {
    return Math.max(0, source.components().size() - components.size());
  }

  /** Returns room for the source's components: that of the results first, and then the spare. */
  private static <T> T[] inPlace(T[] results, T[] spare, int count) {
    T[] room = Arrays.copyOf(results, count);
    System.arraycopy(spare, 0, room, count - spare.length, spare.length);
    return room;
  }

  private void map(
      double time, double[][] from, double[][] to, int column, double[] state, double[] result) {
    for (int k = 0; k < state.length; k++) {
      state[k] = from[k][column];
    }
    mapping.apply(time, state, result);
    for (int k = 0; k < result.length; k++) {
      to[k][column] = result[k];
    }
  }

  private static final class MappedBlocks implements BlockScheme {
    private final Mapped process;
    private final BlockScheme source;
    private final TimeGrid grid;
    private double[][][] spare = new double[0][][];

    MappedBlocks(Mapped process, BlockScheme source, TimeGrid grid) {
      this.process = process;
      this.source = source;
      this.grid = grid;
    }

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
      int paths = block[0][0].length;
      if (spare.length == 0 || spare[0][0].length != paths) {
        spare = new double[process.spareComponents()][grid.points()][paths];
      }
      double[] state = new double[process.source.components().size()];
      double[] result = new double[block.length];
      double[][][] inner = inPlace(block, spare, state.length);
      source.fill(draws, inner);
      for (int point = 0; point < grid.points(); point++) {
        double time = grid.time(point);
        double[][] from = rows(inner, point);
        double[][] to = rows(block, point);
        for (int path = 0; path < paths; path++) {
          process.map(time, from, to, path, state, result);
        }
      }
    }

    private static double[][] rows(double[][][] block, int point) {
      double[][] rows = new double[block.length][];
      Arrays.setAll(rows, k -> block[k][point]);
      return rows;
    }
  }
}
