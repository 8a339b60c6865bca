package org.aleator.cli.estimate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.aleator.cli.plot.Figure;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * Reads a series, fits a model, and prints and plots the result.
 *
 * <p>To add a model, extend {@link Discrete} if it takes one step a row, or {@link ModelCommand} if
 * its parameters have a unit of time, and list the class in {@link EstimateCommand}. Its
 * {@link #fit} calls {@link EstimateReport#addAll} and {@link EstimateReport#process}.
 */
abstract class FitCommand implements Callable<Integer> {
  record Outcome(List<String> warnings, Supplier<PlotCurves> curves) {}

  /** The time between two values, where it came from, and what a plot calls its unit. */
  record Step(double dt, String source, String unit) {}

  private final Terminal terminal;

  @Spec
  private CommandSpec command;

  @Mixin
  private SeriesFile file;

  @Mixin
  private ReportFormat format;

  @Mixin
  private PlotOption plot;

  FitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds the parameters and the process to the report. The series is already transformed. */
  abstract Outcome fit(ObservedSeries series, double dt, EstimateReport report) throws IOException;

  /** A command that offers {@code --log} and {@code --returns} returns its mixin. */
  TransformOptions transform() {
    return new TransformOptions();
  }

  /** Refuses options that contradict each other, before the file is read. */
  void checkOptions() {}

  /** Returns the series that the report is about, before any transform. */
  ObservedSeries read(SeriesFile source, Terminal input) throws IOException {
    return source.read(input);
  }

  Step step(ObservedSeries series) {
    return series.step().isPresent()
        ? new Step(series.step().getAsDouble(), "the time column", "time")
        : new Step(1, "one row", "rows");
  }

  /** A model that takes one step a row, and may be fitted to logarithms or returns. */
  abstract static class Discrete extends FitCommand {
    @Mixin
    private TransformOptions transform;

    Discrete(Terminal terminal) {
      super(terminal);
    }

    @Override
    TransformOptions transform() {
      return transform;
    }
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Optional<Path> picture = plot.checked();
    ObservedSeries series = transform().apply(read(file, terminal));
    EstimateReport report = new EstimateReport(command.name(), series, transform());
    Step step = step(series);
    report.step(step.dt(), step.source());
    Outcome outcome;
    try {
      outcome = fit(series, step.dt(), report);
    } catch (IllegalArgumentException refusal) {
      throw Failure.badInput(transform().advise(String.valueOf(refusal.getMessage())));
    }
    if (picture.isPresent()) {
      FitPlot.process(
              outcome.curves().get(),
              report.summary(),
              report.quantity(),
              step.unit() + " from the start")
          .write(
              picture.get(), page -> Figure.addWarnings(page, report.warnings(outcome.warnings())));
    }
    report.print(terminal, format, outcome.warnings());
    return 0;
  }
}
