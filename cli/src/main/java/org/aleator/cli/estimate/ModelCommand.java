package org.aleator.cli.estimate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.CirFit;
import org.aleator.processes.estimation.FitCurves;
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
  record Outcome(List<String> warnings, Supplier<FitCurves> curves) {}

  private final Terminal terminal;

  @Spec
  private CommandSpec command;

  @Mixin
  private SeriesFile file;

  @Mixin
  private ReportFormat format;

  @Mixin
  private PlotOption plot;

  @Option(
      names = "--dt",
      paramLabel = "STEP",
      description =
          "The time between two values. By default the step of a numeric time column, or else 1.")
  private @Nullable Double step;

  @Option(
      names = "--per-year",
      description = "Give yearly parameters, with the step taken from the dates.")
  private boolean perYear;

  ModelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds the parameters to the report. */
  abstract Outcome fit(ObservedSeries series, double dt, EstimateReport report);

  TransformOptions transform() {
    return new TransformOptions();
  }

  @Override
  public Integer call() throws IOException {
    if (perYear && step != null) {
      throw Failure.badInput("--per-year and --dt both set the step; give one of them");
    }
    Optional<Path> picture = plot.checked();
    ObservedSeries series = transform().apply(file.read(terminal));
    EstimateReport report = new EstimateReport(command.name(), series, transform());
    double dt = step(series);
    report.step(dt, unit(series));
    Outcome outcome = fit(series, dt, report);
    if (picture.isPresent()) {
      String time = perYear ? "years" : step == null && series.step().isEmpty() ? "rows" : "time";
      FitPlot.process(
          outcome.curves().get(),
          report.summary(),
          report.quantity(),
          time + " from the start",
          picture.get());
    }
    report.print(terminal, format, outcome.warnings());
    return 0;
  }

  private double step(ObservedSeries series) {
    if (perYear) {
      return series
          .stepInYears()
          .orElseThrow(
              () -> Failure.badInput(
                  "--per-year needs a column of dates in order, and none could be read; give the step in years with --dt"));
    }
    return step != null ? step : series.step().orElse(1);
  }

  private String unit(ObservedSeries series) {
    if (perYear) {
      return "years, from the dates";
    }
    return step != null ? "--dt" : series.step().isPresent() ? "the time column" : "one row";
  }

  /** A model that may be fitted to logarithms or returns, since its values may be negative. */
  abstract static class Transformable extends ModelCommand {
    @Mixin
    private TransformOptions transform;

    Transformable(Terminal terminal) {
      super(terminal);
    }

    @Override
    TransformOptions transform() {
      return transform;
    }
  }

  @Command(name = "ou", description = "Ornstein-Uhlenbeck: dX = theta (mu - X) dt + sigma dW.")
  static final class Ou extends Transformable {
    Ou(Terminal terminal) {
      super(terminal);
    }

    @Override
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      OuFit fit = OuFit.of(series.values(), dt);
      report.add("theta", fit.theta()).add("mu", fit.mu()).add("sigma", fit.sigma());
      return new Outcome(fit.warnings(), () -> FitCurves.of(fit, series.values(), dt));
    }
  }

  @Command(name = "gbm", description = "Geometric Brownian motion: dS = mu S dt + sigma S dW.")
  static final class Gbm extends ModelCommand {
    Gbm(Terminal terminal) {
      super(terminal);
    }

    @Override
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      series.requirePositive("gbm");
      GbmFit fit = GbmFit.of(series.values(), dt);
      report.add("mu", fit.mu()).add("sigma", fit.sigma());
      return new Outcome(fit.warnings(), () -> FitCurves.of(fit, series.values(), dt));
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
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      series.requirePositive("cir");
      CirFit fit = CirFit.of(series.values(), dt);
      report.add("theta", fit.theta()).add("mu", fit.mu()).add("sigma", fit.sigma());
      return new Outcome(fit.warnings(), () -> FitCurves.of(fit, series.values(), dt));
    }
  }

  @Command(
      name = "fou",
      description = "Fractional Ornstein-Uhlenbeck: dX = theta (mu - X) dt + sigma dB^H.")
  static final class Fou extends Transformable {
    @Option(
        names = "--scheme",
        paramLabel = "RULE",
        description = "exponential (the default), or euler for a path simulated by Euler's scheme.")
    private StepRule rule = StepRule.EXPONENTIAL;

    Fou(Terminal terminal) {
      super(terminal);
    }

    @Override
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      FouFit fit = FouFit.of(series.values(), dt, rule);
      report.setting("scheme", rule.name().toLowerCase(Locale.ROOT));
      report.add("hurst", fit.hurst());
      report.add("theta", fit.theta()).add("mu", fit.mu()).add("sigma", fit.sigma());
      return new Outcome(fit.warnings(), () -> FitCurves.of(fit, series.values(), dt, rule));
    }
  }
}
