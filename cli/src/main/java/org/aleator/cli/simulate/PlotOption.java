package org.aleator.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.aleator.cli.plot.PathPanels;
import org.aleator.cli.plot.PathSample;
import org.aleator.cli.plot.PlotFile;
import org.aleator.cli.plot.RunCaption;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.Simulation;
import org.aleator.series.plot.PlotPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The option that draws the paths. */
final class PlotOption {
  private static final int VALUES_PER_BATCH = 1 << 19;
  private static final int MOST_PATHS_PER_BATCH = 1 << 10;

  /** The options beside the seed that change the paths. */
  private static final List<String> SETTINGS =
      List.of("--algorithm", "--antithetic", "--device", "--precision");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--plot",
      paramLabel = PlotFile.LABEL,
      description = "An image of the first " + PathImage.MAX_LINES
          + " paths, or a page with their fan, final distribution and autocorrelation.")
  private @Nullable Path file;

  /** Returns the most paths that the plot takes from the run's table, or 0 if there is no plot. */
  int wantedPaths() {
    if (file == null) {
      return 0;
    }
    return PlotFile.isPage(file) ? 1 : PathImage.MAX_LINES;
  }

  /** Refuses, before any work, a plot that could not be written beside the command's output. */
  void check(@Nullable Path output) {
    if (command.parent().commandLine().getParseResult().hasMatchedOption("--gallery")) {
      throw Failure.badInput("--gallery draws every process; for one, use --plot FILE.html");
    }
    if (file != null) {
      PlotFile.check(file, output);
    }
  }

  /**
   * Draws an image from the run's table, or a page from paths that it draws a batch at a time.
   *
   * @param batches makes a table for so many paths, with the components that a page shows
   */
  void write(PathTable table, LongFunction<PathTable> batches, RunCaption run, Terminal terminal)
      throws IOException {
    if (file == null) {
      return;
    }
    String heading = run.heading(settings().toList());
    if (!PlotFile.isPage(file)) {
      PathImage.write(table, run, heading, file);
      return;
    }
    PathTable batch = batches.apply(pathsPerBatch(run));
    PathSample sample = new PathSample(run, batch.components());
    try (Progress progress = new Progress(terminal, "plotting", sample.paths())) {
      fill(sample, batch, () -> progress.advance(1));
    }
    PlotPage page = new PlotPage(heading);
    new PathPanels(run, sample).addTo(page);
    PlotFile.write(page, file);
  }

  static void fill(PathSample sample, PathTable batch, Runnable pathDrawn) {
    for (int first = 0; first < sample.paths(); first += batch.paths()) {
      int count = Math.min(batch.paths(), sample.paths() - first);
      batch.draw(first, count, pathDrawn);
      for (int i = 0; i < count; i++) {
        int path = i;
        sample.put(first + path, component -> batch.values(path, component));
      }
    }
  }

  private static long pathsPerBatch(RunCaption run) {
    Simulation simulation = run.simulation();
    int fitting = VALUES_PER_BATCH
        / simulation.grid().points()
        / simulation.process().components().size();
    return Math.min(run.paths(), Math.max(1, Math.min(MOST_PATHS_PER_BATCH, fitting)));
  }

  private Stream<String> settings() {
    ParseResult parsed = command.commandLine().getParseResult();
    return SETTINGS.stream()
        .filter(parsed::hasMatchedOption)
        .map(parsed::matchedOption)
        .map(option -> option.longestName().substring(2)
            + (option.arity().max() == 0 ? "" : " " + option.stringValues().get(0)));
  }
}
