package org.aleator.cli.estimate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.jumps.HawkesFit;
import org.aleator.series.ObservedSeries;
import org.aleator.series.SeriesFormatException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "hawkes",
    description =
        "Self-exciting events, from their times: numbers in the first column, or in --column.")
final class HawkesCommand extends FitCommand {
  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "When observation began. Needs --to. Default: the first event's time.")
  private @Nullable Double from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "When observation ended. Needs --from. Default: the last event's time.")
  private @Nullable Double to;

  HawkesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkOptions() {
    if ((from == null) != (to == null)) {
      throw Failure.badInput("--from and --to go together; give both or neither");
    }
  }

  /** Left to itself, the reader looks for a series beside the times. */
  @Override
  ObservedSeries read(SeriesFile source, Terminal input) throws IOException {
    if (!source.columns().isEmpty()) {
      return source.read(input);
    }
    try {
      return source.readColumns(input, List.of("number:1")).series().get(0);
    } catch (SeriesFormatException unreadable) {
      throw Failure.badInput(
          "the first column could not be read as event times, which must be numbers;"
              + " if they are in another, name it with --column (" + unreadable.getMessage() + ")");
    }
  }

  @Override
  Step step(ObservedSeries series) {
    double[] times = series.values();
    double gap = times.length < 2 ? 1 : (times[times.length - 1] - times[0]) / (times.length - 1);
    return new Step(gap, "the mean wait", "time");
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    double[] times = series.values();
    HawkesFit fit =
        from == null || to == null ? HawkesFit.of(times) : HawkesFit.of(times, from, to);
    report.addAll(fit);
    report.add("branchingRatio", fit.branchingRatio());
    report.process("continued-hawkes", fit::process);
    return new Outcome(fit.warnings(), () -> counts(times, fit.residuals()));
  }

  private static PlotCurves counts(double[] times, double[] expected) {
    int given = times.length - expected.length;
    double[] sums = expected.clone();
    Arrays.parallelPrefix(sums, Double::sum);
    return new PlotCurves(
        Arrays.stream(times, given, times.length).map(time -> time - times[0]).toArray(),
        IntStream.rangeClosed(1, expected.length).asDoubleStream().toArray(),
        sums,
        "the number of events that the fit expects",
        Arrays.stream(expected).map(count -> count - 1).toArray());
  }
}
