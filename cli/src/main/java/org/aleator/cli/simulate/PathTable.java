package org.aleator.cli.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Heap;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.equations.Increments;
import org.aleator.processes.gaussian.ComplexFou;
import org.aleator.processes.gaussian.CorrelatedBrownianMotion;
import org.aleator.processes.gaussian.CorrelatedFbm;
import org.jspecify.annotations.Nullable;

/** The chosen components of consecutive paths, held in memory. */
final class PathTable {
  private static final int MAX_COLUMNS = 100_000_000;

  /** An array's header and reference, and the column's share of a row that is being written. */
  private static final int BYTES_PER_COLUMN = 128;

  private final Simulation simulation;
  private final PathSource source;
  private final Precision precision;
  private final List<String> names;
  private final List<String> chosenNames;
  private final int[] components;
  private final int paths;

  /** The columns are in one of these two, by the precision, and the other is empty. */
  private final double[][] doubles;

  private final float[][] floats;

  /** Refuses a table that cannot be made, before any path is drawn. */
  PathTable(
      Simulation simulation,
      PathSource source,
      long paths,
      @Nullable String component,
      Precision precision) {
    this.precision = precision;
    this.simulation = simulation;
    this.source = source;
    names = simulation.process().components();
    components = choose(component);
    int most = MAX_COLUMNS / components.length;
    if (paths < 1 || paths > most) {
      throw Failure.badInput("paths must lie in [1, " + most + "], but was " + paths
          + (paths > 1 ? "; add --by-path for more" : ""));
    }
    boolean single = precision == Precision.SINGLE;
    double valueBytes = single ? Float.BYTES : Double.BYTES;
    double needed =
        (valueBytes * simulation.grid().points() + BYTES_PER_COLUMN) * paths * components.length
            + 8.0 * simulation.grid().points() * names.size()
            + simulation.process().workingBytes(simulation.grid());
    // The rest is for further threads, and for the collector to work in.
    double available = 0.6 * Runtime.getRuntime().maxMemory();
    if (needed > available) {
      throw Failure.badInput(String.format(
          Locale.ROOT,
          "--paths %d with --steps %d needs %,.0f MB of memory, but there is room for %,.0f MB; %s",
          paths,
          simulation.grid().steps(),
          needed / 1e6,
          available / 1e6,
          (paths > 1 ? "add --by-path, or " : "") + Heap.cure(2 * needed)));
    }
    this.paths = (int) paths;
    doubles = new double[single ? 0 : this.paths * components.length][];
    floats = new float[single ? this.paths * components.length : 0][];
    chosenNames = Arrays.stream(components).mapToObj(names::get).toList();
  }

  /** Replaces the table's first {@code count} paths by those numbered from {@code first} on. */
  void draw(long first, int count, Runnable pathDrawn) {
    source.draw(first, count, (index, path) -> {
      int at = (int) (index - first) * components.length;
      for (int k = 0; k < components.length; k++) {
        double[] values = path.apply(components[k]);
        if (precision == Precision.SINGLE) {
          floats[at + k] = rounded(values, index, chosenNames.get(k));
        } else {
          doubles[at + k] = values.clone();
        }
      }
      pathDrawn.run();
    });
  }

  private float[] rounded(double[] values, long index, String component) {
    float[] rounded = new float[values.length];
    for (int point = 0; point < values.length; point++) {
      rounded[point] = (float) values[point];
      if (Float.isInfinite(rounded[point])) {
        throw Failure.badInput(
            "the " + component + " of path " + index + " reached " + values[point]
                + " at time " + grid().time(point)
                + ", beyond a float's range of 3.4E38; use --precision double, or smaller units");
      }
    }
    return rounded;
  }

  Precision precision() {
    return precision;
  }

  TimeGrid grid() {
    return simulation.grid();
  }

  int paths() {
    return paths;
  }

  /** Returns the names of the components that each path has a column for. */
  List<String> components() {
    return chosenNames;
  }

  /** Returns a column, which in single precision is copied at each call. */
  double[] values(int path, int component) {
    if (precision == Precision.DOUBLE) {
      return doubles[path * components.length + component];
    }
    double[] values = new double[grid().points()];
    Arrays.setAll(values, point -> value(path, component, point));
    return values;
  }

  double value(int path, int component, int point) {
    int column = path * components.length + component;
    return precision == Precision.SINGLE ? floats[column][point] : doubles[column][point];
  }

  /** Correlated motions are equals, so that one alone would be of no use. */
  private static boolean hasEqualComponents(StochasticProcess process) {
    return process instanceof CorrelatedBrownianMotion
        || process instanceof CorrelatedFbm
        || process instanceof ComplexFou
        || (process instanceof Increments increments && hasEqualComponents(increments.source()));
  }

  private int[] choose(@Nullable String component) {
    boolean all =
        component == null ? hasEqualComponents(simulation.process()) : component.equals("all");
    if (all) {
      return IntStream.range(0, names.size()).toArray();
    }
    int index = component == null ? 0 : names.indexOf(component);
    if (index < 0) {
      throw Failure.badInput("there is no component " + component + "; choose "
          + String.join(", ", names) + " or all");
    }
    return new int[] {index};
  }
}
