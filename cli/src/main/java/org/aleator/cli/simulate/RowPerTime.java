package org.aleator.cli.simulate;

import java.io.IOException;
import java.io.OutputStream;
import org.aleator.cli.terminal.Failure;
import org.aleator.processes.TimeGrid;
import org.aleator.series.output.TableWriter;

/** A row for each time, which stands first, and a column for each component of each path. */
record RowPerTime(PathTable table) implements PathLayout {
  @Override
  public long rows() {
    return table.grid().points();
  }

  @Override
  public void checkFirstColumnAsFloats() {
    TimeGrid grid = table.grid();
    String cure = "; use --precision double, --format csv or --by-path";
    if (Float.isInfinite((float) grid.horizon())) {
      throw Failure.badInput(
          "the time " + grid.horizon() + " is beyond a float's range of 3.4E38" + cure);
    }
    for (int point = grid.steps(); point > 0; point--) {
      if ((float) grid.time(point - 1) == (float) grid.time(point)) {
        throw Failure.badInput("the times " + grid.time(point - 1) + " and " + grid.time(point)
            + " would be written as the same float" + cure);
      }
    }
  }

  @Override
  public void write(PathFormat format, OutputStream out, Runnable rowWritten) throws IOException {
    int components = table.components().size();
    double[] row = new double[1 + table.paths() * components];
    TableWriter writer = format.open(rows(), row.length, this::heading, table.precision(), out);
    for (int point = 0; point < rows(); point++) {
      row[0] = table.grid().time(point);
      for (int path = 0; path < table.paths(); path++) {
        for (int k = 0; k < components; k++) {
          row[1 + path * components + k] = table.value(path, k, point);
        }
      }
      writer.row(row);
      rowWritten.run();
    }
    writer.finish();
  }

  private String heading(int column) {
    if (column == 0) {
      return "time";
    }
    int components = table.components().size();
    String path = "path" + (column - 1) / components;
    return components == 1 ? path : path + "_" + table.components().get((column - 1) % components);
  }
}
