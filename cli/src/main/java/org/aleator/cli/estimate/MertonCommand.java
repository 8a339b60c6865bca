package org.aleator.cli.estimate;

import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.FitCurves;
import org.aleator.processes.estimation.GbmFit;
import org.aleator.processes.estimation.jumps.MertonFit;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Command;

@Command(
    name = "merton",
    description = "Merton's jump diffusion for prices: geometric Brownian motion with normal"
        + " jumps in the logarithm.")
final class MertonCommand extends ModelCommand {
  MertonCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    series.requirePositive("merton");
    double[] prices = series.values();
    MertonFit fit = MertonFit.of(prices, dt);
    report.addAll(fit);
    report.process("merton", fit);
    // Both models expect the sample's mean log return, and against GBM's curves the jumps stand
    // out.
    return new Outcome(
        fit.warnings(), () -> PlotCurves.of(FitCurves.of(GbmFit.of(prices, dt), prices, dt)));
  }
}
