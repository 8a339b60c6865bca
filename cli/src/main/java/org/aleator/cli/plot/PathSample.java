package org.aleator.cli.plot;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.processes.TimeGrid;
import org.aleator.series.plot.PlotLayer;

/**
 * As much of a run as a page needs, in bounded memory: its first paths whole, and many more at the
 * times of a fan.
 */
public final class PathSample {
  static final int MOST_COMPONENTS = 8;

  private static final int MOST_PATHS = 10_000;

  /** The whole paths take up to 32 MB, though there is always one, and so do the others. */
  private static final int MOST_VALUES = 1 << 22;

  private final TimeGrid grid;
  private final List<String> names;
  private final int paths;
  private final int[] fanPoints;

  /** Both are indexed by component, path and time. */
  private final double[][][] whole;

  private final double[][][] coarse;

  /** Every component of the first path, shown or not. */
  private final double[][] first;

  /** Makes room for a run's paths, which have these components. */
  public PathSample(RunCaption run, List<String> names) {
    this.names = List.copyOf(names);
    grid = run.simulation().grid();
    int components = Math.min(MOST_COMPONENTS, names.size());
    int times = Math.min(grid.points(), PlotLayer.MOST_FAN_TIMES);
    fanPoints = IntStream.range(0, times)
        .map(i -> (int) ((long) i * grid.steps() / (times - 1)))
        .toArray();
    paths = (int) Math.min(run.paths(), Math.min(MOST_PATHS, MOST_VALUES / times / components));
    int wholePaths = Math.max(1, Math.min(paths, MOST_VALUES / grid.points() / components));
    whole = new double[components][wholePaths][];
    coarse = new double[components][paths][times];
    first = new double[names.size()][];
  }

  /** Takes a path, as a function from a component's number to an array that may be kept. */
  public void put(int path, IntFunction<double[]> components) {
    for (int k = 0; path == 0 && k < first.length; k++) {
      first[k] = components.apply(k);
    }
    for (int k = 0; k < coarse.length; k++) {
      double[] values = path == 0 ? first[k] : components.apply(k);
      if (path < whole[k].length) {
        whole[k][path] = values;
      }
      for (int i = 0; i < fanPoints.length; i++) {
        coarse[k][path][i] = values[fanPoints[i]];
      }
    }
  }

  /** Returns how many of the run's first paths must be put in. */
  public int paths() {
    return paths;
  }

  /** Returns the names of all the components, of which only the first few have panels. */
  List<String> components() {
    return names;
  }

  double[] fanTimes() {
    return IntStream.of(fanPoints).mapToDouble(grid::time).toArray();
  }

  double[][] atFanTimes(int component) {
    return coarse[component];
  }

  double[][] wholePaths(int component) {
    return whole[component];
  }

  double[] firstPath(int component) {
    return first[component];
  }
}
