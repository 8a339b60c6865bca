package org.aleator.cli.estimate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.volatility.HestonFilterFit;
import org.aleator.processes.estimation.volatility.HestonFit;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "heston",
    description = "Heston's stochastic volatility, from prices alone or with a column of their"
        + " variances.")
final class HestonCommand extends ModelCommand {
  @Option(
      names = "--variance",
      paramLabel = "C",
      description = "The column of variances, in the step's unit of time: with --per-year, 0.04"
          + " is a volatility of 20%%."
          + " Without it, a filter infers them from the prices.")
  private @Nullable String varianceColumn;

  private @Nullable ObservedSeries variances;

  HestonCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ObservedSeries read(SeriesFile source, Terminal input) throws IOException {
    if (varianceColumn == null) {
      return source.read(input);
    }
    if (source.columns().size() != 1) {
      throw Failure.badInput("with --variance, name the one column of prices with --column");
    }
    List<ObservedSeries> both = source
        .readColumns(input, List.of(source.columns().get(0), varianceColumn))
        .series();
    variances = both.get(1);
    return both.get(0);
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    series.requirePositive("heston");
    if (variances == null) {
      HestonFilterFit fit = HestonFilterFit.of(series.values(), dt);
      report.setting("method", "filter");
      return describe(fit, fit.variances(), fit.residuals(), series, dt, report);
    }
    double[] given = variances.values();
    HestonFit fit = HestonFit.of(series.values(), given, dt);
    report.setting("method", "moments");
    return describe(
        fit, Arrays.copyOfRange(given, 1, given.length), fit.residuals(), series, dt, report);
  }

  private static Outcome describe(
      ProcessFit<?> fit,
      double[] variances,
      double[] residuals,
      ObservedSeries prices,
      double dt,
      EstimateReport report) {
    report.addAll(fit);
    report.process("heston", fit);
    return new Outcome(
        fit.warnings(),
        () -> PlotCurves.evenlySpaced(
            dt,
            prices.returns().values(),
            Arrays.stream(variances).map(variance -> Math.sqrt(variance * dt)).toArray(),
            "the standard deviation of a step; both as log returns",
            residuals));
  }
}
