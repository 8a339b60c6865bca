package org.aleator.cli.estimate;

import java.util.Arrays;
import java.util.List;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.arima.ArimaFit;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "arima",
    description = "ARIMA: an autoregression and a moving average of the series' differences.")
final class ArimaCommand extends FitCommand.Discrete {
  @Option(
      names = "--order",
      paramLabel = "P,D,Q",
      description =
          "The numbers of autoregressive lags, differences and moving-average lags. Default: 1,0,1.")
  private String order = "1,0,1";

  @Option(
      names = "--mean",
      negatable = true,
      description = "Whether to fit the mean, which is a drift if D is above 0. By default it is"
          + " fitted only if D is 0.")
  private @Nullable Boolean mean;

  ArimaCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkOptions() {
    if (!order.matches("\\d{1,9}(,\\d{1,9}){2}")) {
      throw Failure.badInput(
          "--order takes three whole numbers, such as 2,1,1, but was '" + order + "'");
    }
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    List<Integer> lags =
        Arrays.stream(order.split(",", -1)).map(Integer::valueOf).toList();
    int differences = lags.get(1);
    ArimaFit fit = ArimaFit.of(
        series.values(),
        lags.get(0),
        differences,
        lags.get(2),
        mean == null ? differences == 0 : mean);
    report.setting("order", lags);
    report.detail("differences", differences);
    report.addAll(fit);
    report.process("continued-arima", fit);
    return new Outcome(
        fit.warnings().stream()
            .map(warning -> warning.replace("; fit a mean", "; try --mean"))
            .toList(),
        () -> PlotCurves.ofErrors(dt, series.values(), fit.residuals()));
  }
}
