package org.aleator.cli.estimate;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.CirFit;
import org.aleator.processes.estimation.FouFit;
import org.aleator.processes.estimation.GbmFit;
import org.aleator.processes.estimation.OuFit;
import org.aleator.processes.estimation.StepRule;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The estimators of processes in continuous time, which need to know the time step. */
abstract class ModelCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec
  private CommandSpec command;

  @Mixin
  private SeriesFile file;

  @Mixin
  private ReportFormat format;

  @Option(
      names = "--dt",
      paramLabel = "STEP",
      description =
          "The time between two values. By default the step of a numeric time column, or else 1.")
  private @Nullable Double step;

  ModelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds the parameters to the report, and returns the fit's warnings. */
  abstract List<String> fit(ObservedSeries series, double dt, EstimateReport report);

  @Override
  public Integer call() throws IOException {
    ObservedSeries series = file.read(terminal);
    double dt = step != null ? step : series.step().orElse(1);
    EstimateReport report = new EstimateReport(command.name(), series);
    report.step(
        dt, step != null ? "--dt" : series.step().isPresent() ? "the time column" : "one row");
    report.print(terminal, format, fit(series, dt, report));
    return 0;
  }

  @Command(name = "ou", description = "Ornstein-Uhlenbeck: dX = theta (mu - X) dt + sigma dW.")
  static final class Ou extends ModelCommand {
    Ou(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> fit(ObservedSeries series, double dt, EstimateReport report) {
      OuFit fit = OuFit.of(series.values(), dt);
      report.add("theta", fit.theta()).add("mu", fit.mu()).add("sigma", fit.sigma());
      return fit.warnings();
    }
  }

  @Command(name = "gbm", description = "Geometric Brownian motion: dS = mu S dt + sigma S dW.")
  static final class Gbm extends ModelCommand {
    Gbm(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> fit(ObservedSeries series, double dt, EstimateReport report) {
      series.requirePositive("gbm");
      GbmFit fit = GbmFit.of(series.values(), dt);
      report.add("mu", fit.mu()).add("sigma", fit.sigma());
      return fit.warnings();
    }
  }

  @Command(
      name = "cir",
      description = "Cox-Ingersoll-Ross: dX = theta (mu - X) dt + sigma sqrt(X) dW.")
  static final class Cir extends ModelCommand {
    Cir(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> fit(ObservedSeries series, double dt, EstimateReport report) {
      series.requirePositive("cir");
      CirFit fit = CirFit.of(series.values(), dt);
      report.add("theta", fit.theta()).add("mu", fit.mu()).add("sigma", fit.sigma());
      return fit.warnings();
    }
  }

  @Command(
      name = "fou",
      description = "Fractional Ornstein-Uhlenbeck: dX = theta (mu - X) dt + sigma dB^H.")
  static final class Fou extends ModelCommand {
    @Option(
        names = "--scheme",
        paramLabel = "RULE",
        description = "exponential (the default), or euler for a path simulated by Euler's scheme.")
    private StepRule rule = StepRule.EXPONENTIAL;

    Fou(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> fit(ObservedSeries series, double dt, EstimateReport report) {
      FouFit fit = FouFit.of(series.values(), dt, rule);
      report.setting("scheme", rule.name().toLowerCase(Locale.ROOT));
      report.add("hurst", fit.hurst());
      report.add("theta", fit.theta()).add("mu", fit.mu()).add("sigma", fit.sigma());
      return fit.warnings();
    }
  }
}
