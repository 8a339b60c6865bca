package org.aleator.cli.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.LongFunction;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.processes.Simulation;
import org.aleator.series.output.TableWriter;

/**
 * A row for each path: its number, and then each component's values in turn. Paths are drawn a
 * batch at a time while they are written, so any number fit in memory.
 */
final class RowPerPath implements PathLayout {
  private static final int VALUES_PER_BATCH = 1 << 19;
  private static final int MOST_PATHS_PER_BATCH = 1 << 13;

  /** Above this, a double could not hold a path's number. */
  private static final long MAX_PATHS = 1L << 53;

  private static final long MAX_PATHS_AS_FLOATS = 1L << 24;

  private final long paths;
  private final PathTable batch;
  private final List<String> components;
  private final int points;

  RowPerPath(Simulation simulation, long paths, LongFunction<PathTable> tables) {
    Bounds.check("--paths", paths, 1, MAX_PATHS);
    this.paths = paths;
    points = simulation.grid().points();
    int fitting = VALUES_PER_BATCH / points / simulation.process().components().size();
    batch = tables.apply(Math.min(paths, Math.max(1, Math.min(MOST_PATHS_PER_BATCH, fitting))));
    components = batch.components();
  }

  @Override
  public long rows() {
    return paths;
  }

  @Override
  public void checkFirstColumnAsFloats() {
    if (paths > MAX_PATHS_AS_FLOATS) {
      throw Failure.badInput("floats can number " + MAX_PATHS_AS_FLOATS + " paths, but --paths was "
          + paths + "; use --precision double or --format csv");
    }
  }

  @Override
  public void write(PathFormat format, OutputStream out, Runnable rowWritten) throws IOException {
    double[] row = new double[Math.addExact(1, Math.multiplyExact(components.size(), points))];
    TableWriter writer = format.open(paths, row.length, this::heading, batch.precision(), out);
    for (long first = 0; first < paths; first += batch.paths()) {
      int count = (int) Math.min(batch.paths(), paths - first);
      batch.draw(first, count, () -> {});
      for (int path = 0; path < count; path++) {
        row[0] = (double) (first + path);
        for (int k = 0; k < components.size(); k++) {
          System.arraycopy(batch.values(path, k), 0, row, 1 + k * points, points);
        }
        writer.row(row);
        rowWritten.run();
      }
    }
    writer.finish();
  }

  private String heading(int column) {
    if (column == 0) {
      return "path";
    }
    String time = Double.toString(batch.grid().time((column - 1) % points));
    return components.size() == 1 ? time : components.get((column - 1) / points) + "_" + time;
  }
}
