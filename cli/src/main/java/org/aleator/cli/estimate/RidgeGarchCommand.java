package org.aleator.cli.estimate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Rounding;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.garch.RidgeGarchFit;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Command;

/** Its report has no process, since nothing models the predictors. */
@Command(
    name = "ridge-garch",
    description =
        "Forecast the first column from the row before, by ridge regression with GARCH errors.")
final class RidgeGarchCommand extends FitCommand.Discrete {
  private List<ObservedSeries> predictors = List.of();

  RidgeGarchCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ObservedSeries read(SeriesFile source, Terminal input) throws IOException {
    List<ObservedSeries> columns = source.readColumns(input).series();
    if (columns.size() < 2) {
      throw Failure.badInput(
          "ridge-garch needs the series and at least one predictor; name each with"
              + " --column, the series first, or give no --column to take them all");
    }
    predictors = columns.stream().skip(1).map(transform()::apply).toList();
    return columns.get(0);
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    double[] values = series.values();
    RidgeGarchFit fit = RidgeGarchFit.of(
        values, predictors.stream().map(ObservedSeries::values).toArray(double[][]::new));
    report.addAll(fit.errors());
    report.figure("intercept", "intercept", fit.intercept());
    report.figure("ar", "coefficient of its own last value", fit.ar());
    double[] coefficients = fit.coefficients();
    report.detail("predictors", predictors.stream().map(ObservedSeries::column).toList());
    report.detail("coefficients", coefficients);
    for (int i = 0; i < coefficients.length; i++) {
      report.note("coefficient of " + Terminal.printable(predictors.get(i).column()) + ": "
          + Rounding.significant(coefficients[i], 5));
    }
    report.figure("penalty", "penalty", fit.penalty());
    report.figure("forecast", "forecast of the next value", fit.forecast());
    return new Outcome(
        fit.warnings(),
        () -> PlotCurves.evenlySpaced(
            dt,
            Arrays.copyOfRange(values, 1, values.length),
            fit.predictions(),
            "each value as predicted from the row before",
            fit.errors().residuals()));
  }
}
