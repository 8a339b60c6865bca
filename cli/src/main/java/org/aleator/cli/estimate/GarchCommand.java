package org.aleator.cli.estimate;

import java.util.Arrays;
import java.util.Locale;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.garch.EgarchFit;
import org.aleator.processes.estimation.garch.ErrorLaw;
import org.aleator.processes.estimation.garch.GarchFit;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The models of returns whose variance depends on the returns before. */
abstract class GarchCommand extends FitCommand.Discrete {
  @Option(
      names = "--shock-lags",
      paramLabel = "N",
      description = "How many past shocks enter the variance. Default: 1.")
  int shockLags = 1;

  @Option(
      names = "--variance-lags",
      paramLabel = "N",
      description = "How many past variances enter it. Default: 1.")
  int varianceLags = 1;

  @Option(
      names = "--errors",
      paramLabel = "LAW",
      description = "normal (the default), or t for heavy tails.")
  ErrorLaw errors = ErrorLaw.NORMAL;

  GarchCommand(Terminal terminal) {
    super(terminal);
  }

  Outcome describe(GarchFit fit, ObservedSeries series, double dt, EstimateReport report) {
    report.process("continued-garch", fit);
    return describe(fit, fit.variances(), fit.residuals(), series, dt, report);
  }

  Outcome describe(
      ProcessFit<?> fit,
      double[] variances,
      double[] residuals,
      ObservedSeries series,
      double dt,
      EstimateReport report) {
    report.setting("errors", errors.name().toLowerCase(Locale.ROOT));
    report.addAll(fit);
    return new Outcome(
        fit.warnings().stream()
            .map(warning -> warning.replace("; fit t errors", "; try --errors t"))
            .toList(),
        () -> PlotCurves.evenlySpaced(
            dt,
            series.values(),
            Arrays.stream(variances).map(Math::sqrt).toArray(),
            "the standard deviation expected of each return",
            residuals));
  }

  @Command(
      name = "garch",
      description =
          "GARCH returns: variance = constant + arch shock^2 + garch (the variance before).")
  static final class Plain extends GarchCommand {
    Plain(Terminal terminal) {
      super(terminal);
    }

    @Override
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      return describe(
          GarchFit.of(series.values(), shockLags, varianceLags, errors), series, dt, report);
    }
  }

  @Command(
      name = "gjr-garch",
      aliases = "gjr",
      description = "GARCH returns whose variance adds asymmetry shock^2 after a fall.")
  static final class Gjr extends GarchCommand {
    Gjr(Terminal terminal) {
      super(terminal);
    }

    @Override
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      return describe(
          GarchFit.gjr(series.values(), shockLags, varianceLags, errors), series, dt, report);
    }
  }

  @Command(
      name = "egarch",
      description = "EGARCH returns: the log variance follows the size and the sign of shocks.")
  static final class Exponential extends GarchCommand {
    Exponential(Terminal terminal) {
      super(terminal);
    }

    @Override
    Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
      EgarchFit fit = EgarchFit.of(series.values(), shockLags, varianceLags, errors);
      report.process("continued-egarch", fit);
      return describe(fit, fit.variances(), fit.residuals(), series, dt, report);
    }
  }
}
