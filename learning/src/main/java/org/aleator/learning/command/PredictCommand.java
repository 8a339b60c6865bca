package org.aleator.learning.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.learning.Guess;
import org.aleator.learning.LstmEstimator;
import org.aleator.learning.Model;
import org.aleator.learning.Task;
import org.aleator.processes.estimation.FouFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.StepRule;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = "Estimate H and theta from 1,600 values, beside the classical estimator.")
final class PredictCommand implements Callable<Integer> {
  private record Report(
      int formatVersion, double dt, Guess lstm, Guess classical, List<String> warnings) {}

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A file that train wrote.")
  private Path modelFile;

  @Mixin
  private SeriesFile file;

  @Option(
      names = "--dt",
      paramLabel = "STEP",
      description =
          "The time between two values. By default the step of a numeric time column, or else 0.01.")
  private @Nullable Double step;

  @Mixin
  private ReportFormat format;

  PredictCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Model model = ModelFile.open(modelFile, terminal);
    ObservedSeries series = file.read(terminal);
    double dt = step != null ? step : series.step().orElse(Task.DT);
    FouFit fit = FouFit.of(series.values(), dt, StepRule.EULER);
    Guess lstm;
    try (LstmEstimator estimator = new LstmEstimator(model)) {
      Guess perTaskStep = estimator.estimate(series.values());
      lstm = new Guess(perTaskStep.hurst(), perTaskStep.theta() * Task.DT / dt);
    }
    List<String> warnings = new ArrayList<>(series.warnings());
    warnings.addAll(fit.warnings());
    if (model.recipe().task() == Task.BENCHMARK) {
      warnings.add("this model knows only paths of the benchmark task; for any other series, train"
          + " one with --task varied");
    }
    if (isFar(lstm.hurst(), fit.hurst()) || isFar(lstm.theta(), fit.theta())) {
      warnings.add("the two estimators disagree, so the series may be unlike those that the network"
          + " learnt from; rely on 'aleator estimate fou'");
    }
    print(new Report(1, dt, lstm, new Guess(fit.hurst().value(), fit.theta().value()), warnings));
    return 0;
  }

  private static boolean isFar(double guess, Parameter classical) {
    return Math.abs(guess - classical.value()) > 4 * classical.standardError();
  }

  private void print(Report report) throws IOException {
    if (format.isJson()) {
      ReportFormat.printJson(terminal, report);
    } else {
      String row = "%-10s %8.4f %10.4g";
      terminal.printReport(out -> {
        terminal.printLine(
            "%-10s %8s %10s   (dt %.4g)", "estimator", "hurst", "theta", report.dt());
        terminal.printLine(row, "lstm", report.lstm().hurst(), report.lstm().theta());
        terminal.printLine(
            row, "classical", report.classical().hurst(), report.classical().theta());
      });
    }
    report.warnings().forEach(warning -> terminal.say("warning: " + warning));
  }
}
