package org.aleator.cli.estimate;

import java.util.Arrays;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.volatility.StochasticVolatilityFit;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Command;

@Command(
    name = "stochastic-volatility",
    description = "Returns whose hidden log variance is an AR(1) series.")
final class StochasticVolatilityCommand extends FitCommand.Discrete {
  StochasticVolatilityCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    StochasticVolatilityFit fit = StochasticVolatilityFit.of(series.values());
    report.addAll(fit);
    report.process("stochastic-volatility", fit);
    return new Outcome(
        fit.warnings(),
        () -> PlotCurves.evenlySpaced(
            dt,
            series.values(),
            Arrays.stream(fit.variances()).map(Math::sqrt).toArray(),
            "the filtered standard deviation of each return",
            fit.residuals()));
  }
}
