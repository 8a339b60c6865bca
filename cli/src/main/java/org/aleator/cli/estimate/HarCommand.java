package org.aleator.cli.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.ObservedSeries;
import org.aleator.series.volatility.HarFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Fits Corsi's heterogeneous autoregression. */
@Command(
    name = "har",
    description =
        "Forecast daily realised variances from their means over the last 1, 5 and 22 days.")
final class HarCommand extends MeasureCommand {
  @Option(
      names = "--periods",
      paramLabel = "N",
      split = ",",
      description = "The numbers of days to average over. Default: 1,5,22.")
  private int[] periods = {1, 5, 22};

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "How many days to forecast. Default: 1.")
  private int horizon = 1;

  HarCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<String> measure(ObservedSeries series, TransformOptions transform, EstimateReport report) {
    Bounds.check("--horizon", horizon, 1, 10_000);
    double[] values = series.values();
    if (transform.takesReturns()) {
      throw Failure.badInput(
          "har fits a variance for each day, so it takes --log but not --returns");
    }
    HarFit fit = HarFit.of(values, periods);
    report.setting("periods", Arrays.stream(periods).boxed().toList());
    report.add("constant", parameter(fit.constant()));
    for (int i = 0; i < periods.length; i++) {
      report.add("coefficients[" + i + "]", parameter(fit.coefficients().get(i)));
    }
    double[] forecasts = fit.forecast(horizon);
    report.figure("rSquared", "R-squared", fit.rSquared());
    report.figure("logLikelihood", "log-likelihood", fit.logLikelihood());
    report.figure("forecast", "forecast for day " + horizon + " ahead", forecasts[horizon - 1]);
    report.detail("forecasts", forecasts);
    List<String> warnings = new ArrayList<>(fit.warnings());
    if (transform.name() == null && Arrays.stream(values).anyMatch(value -> value < 0)) {
      warnings.add(
          "some values are negative; har suits variances or their logarithms, but not returns");
    }
    return warnings;
  }
}
