package org.aleator.cli.estimate;

import java.util.Arrays;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.volatility.RoughnessFit;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "roughness",
    description = "The Hurst exponent of log variance, from realised variances.")
final class RoughnessCommand extends ModelCommand {
  @Option(
      names = "--returns-per-period",
      paramLabel = "M",
      required = true,
      description = "How many squared returns each value sums: 78 for five-minute returns over six"
          + " and a half hours.")
  private int returnsPerPeriod;

  RoughnessCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkOptions() {
    super.checkOptions();
    Bounds.check("--returns-per-period", returnsPerPeriod, 1, Integer.MAX_VALUE);
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    series.requirePositive("roughness");
    RoughnessFit fit = RoughnessFit.of(series.values(), returnsPerPeriod, dt);
    report.setting("returnsPerPeriod", returnsPerPeriod);
    report.addAll(fit);
    report.process("rough-ou", fit);
    report.note("The fitted process is that of the logarithm of the variance.");
    return new Outcome(fit.warnings(), () -> curves(series.logarithms().values(), dt));
  }

  /** Without reversion the expected path is level, and the residuals are the correlated changes. */
  private static PlotCurves curves(double[] logs, double dt) {
    double[] level = new double[logs.length];
    Arrays.fill(level, logs[0]);
    double[] changes = new double[logs.length];
    Arrays.setAll(changes, t -> t == 0 ? 0 : logs[t] - logs[t - 1]);
    double deviation = Math.sqrt(Arrays.stream(changes).map(x -> x * x).sum() / (logs.length - 1));
    Arrays.setAll(changes, t -> changes[t] / deviation);
    return PlotCurves.evenlySpaced(
        dt, logs, level, "the path expected from its first value; both as logarithms", changes);
  }
}
