package org.aleator.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.TimeGrid;
import org.aleator.series.DecimalMark;
import org.aleator.series.ObservedSeries;
import org.aleator.series.SeriesOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say at which times the paths are observed. */
final class GridOptions {
  @Option(names = "--steps", paramLabel = "N", description = "Time steps; default 1000.")
  private @Nullable Integer steps;

  @Option(names = "--horizon", paramLabel = "T", description = "The last time; default 1.")
  private @Nullable Double horizon;

  @Option(
      names = "--times",
      paramLabel = "FILE",
      description =
          "In place of those, increasing times from a file's first column, or - for standard input.")
  private @Nullable Path times;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where that file leaves it open.")
  private @Nullable DecimalMark decimal;

  /** Returns the grid. Unless the options set its step, that is the fitted series' own, if any. */
  TimeGrid grid(Terminal terminal, OptionalDouble fittedStep) throws IOException {
    if (times == null) {
      if (decimal != null) {
        throw Failure.badInput("--decimal is for the file of --times; add that, or leave it out");
      }
      return uniform(fittedStep);
    }
    if (steps != null || horizon != null) {
      throw Failure.badInput("--times sets every time; leave out --steps and --horizon");
    }
    SeriesOptions options = SeriesOptions.DEFAULT
        .withSpelling(GridOptions::cure)
        .withColumn("number:1")
        .withTimesIgnored()
        .withOrderKept();
    options = decimal == null ? options : options.withDecimalMark(decimal);
    ObservedSeries read = times.toString().equals("-")
        ? ObservedSeries.read(terminal.in(), options)
        : ObservedSeries.read(times, options);
    read.warnings().forEach(warning -> terminal.say("warning: " + warning));
    DoubleStream given = DoubleStream.of(read.values());
    return TimeGrid.of(
        (read.values()[0] == 0 ? given : DoubleStream.concat(DoubleStream.of(0), given)).toArray());
  }

  private TimeGrid uniform(OptionalDouble fittedStep) {
    int count = steps == null ? 1000 : steps;
    if (horizon == null) {
      return TimeGrid.uniform(fittedStep.isPresent() ? count * fittedStep.getAsDouble() : 1, count);
    } else if (steps == null && fittedStep.isPresent()) {
      count = (int) Math.max(1, Math.rint(horizon / fittedStep.getAsDouble()));
    }
    return TimeGrid.uniform(horizon, count);
  }

  private static String cure(SeriesOptions.Name option, String value) {
    return option == SeriesOptions.Name.DECIMAL_MARK
        ? "--decimal " + value.toLowerCase(Locale.ROOT)
        : "a file that has one time on each line";
  }
}
