package org.aleator.cli.estimate;

import java.util.Locale;
import org.aleator.cli.terminal.Failure;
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
import picocli.CommandLine.Option;

/** The estimators of processes in continuous time, which need to know the time step. */
abstract class ModelCommand extends FitCommand {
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
    super(terminal);
  }

  @Override
  void checkOptions() {
    if (perYear && step != null) {
      throw Failure.badInput("--per-year and --dt both set the step; give one of them");
    }
  }

  @Override
  Step step(ObservedSeries series) {
    if (perYear) {
      double years = series
          .stepInYears()
          .orElseThrow(
              () -> Failure.badInput(
                  "--per-year needs a column of dates in order, and none could be read; give the step in years with --dt"));
      return new Step(years, "years, from the dates", "years");
    }
    return step != null ? new Step(step, "--dt", "time") : super.step(series);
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
      report.process("ou", fit);
      return new Outcome(
          fit.warnings(), () -> PlotCurves.of(FitCurves.of(fit, series.values(), dt)));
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
      report.process("gbm", fit);
      return new Outcome(
          fit.warnings(), () -> PlotCurves.of(FitCurves.of(fit, series.values(), dt)));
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
      report.process("cir", fit);
      return new Outcome(
          fit.warnings(), () -> PlotCurves.of(FitCurves.of(fit, series.values(), dt)));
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
      report.process("fou", fit);
      return new Outcome(
          fit.warnings(), () -> PlotCurves.of(FitCurves.of(fit, series.values(), dt, rule)));
    }
  }
}
