package org.aleator.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.cli.terminal.Charts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that draws the paths. */
final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the first " + PathPlot.MAX_LINES + " paths.")
  private @Nullable Path file;

  /** Returns the most paths that the plot uses, which is 0 if none was asked for. */
  int wantedPaths() {
    return file == null ? 0 : PathPlot.MAX_LINES;
  }

  /** Refuses, before any work, a plot that could not be written beside the command's output. */
  void check(@Nullable Path output) {
    if (file != null) {
      Charts.checkWritable(file);
      Charts.checkDistinct(file, output);
    }
  }

  /** Draws a run's first paths. The table may hold more than were wanted. */
  void write(PathTable table, RunCaption run) throws IOException {
    if (file != null) {
      PathPlot.write(table, run.paths(), run.title(), file);
    }
  }
}
