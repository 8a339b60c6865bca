package org.aleator.cli.estimate;

import java.util.Arrays;
import java.util.List;
import org.aleator.cli.plot.Chart;
import org.aleator.cli.plot.Curve;
import org.aleator.cli.plot.Figure;
import org.aleator.processes.estimation.FitCurves;
import org.aleator.series.plot.PlotAxis;

/** Describes a series, its fit and the residuals, one panel below another. */
final class FitPlot {
  /** 95% of a right model's residuals lie within this. */
  private static final double BAND = 1.96;

  private FitPlot() {}

  static Figure process(PlotCurves curves, String title, String name, String time) {
    double[] times = curves.times();
    return new Figure(
        title,
        List.of(
            Chart.wide(
                "the series, and in orange " + curves.meaning(),
                PlotAxis.linear(time),
                PlotAxis.linear(name),
                Curve.line("series", times, curves.observed()),
                Curve.line("fit", times, curves.fitted())),
            residuals(
                "errors in predicting each value from those before",
                PlotAxis.linear(time),
                Curve.line("residual", times, curves.residuals()))));
  }

  static Figure spectrum(FitCurves curves, double[] values, String title, String name) {
    double[] rows = new double[values.length];
    Arrays.setAll(rows, i -> i + 1);
    PlotAxis frequency = PlotAxis.logarithmic("cycles per row");
    return new Figure(
        title,
        List.of(
            Chart.wide(
                "the series",
                PlotAxis.linear("row"),
                PlotAxis.linear(name),
                Curve.line("series", rows, values)),
            Chart.wide(
                "the noise's periodogram, and in orange the spectrum of fGn with that exponent",
                frequency,
                PlotAxis.logarithmic("power"),
                Curve.dots("periodogram", curves.points(), curves.observed()),
                Curve.line("fit", curves.points(), curves.fitted())),
            residuals(
                "the periodogram's departures from that spectrum",
                frequency,
                Curve.dots("residual", curves.points(), curves.residuals()))));
  }

  private static Chart residuals(String title, PlotAxis x, Curve residuals) {
    return Chart.wide(
            "residuals: " + title + "; 95% should lie between the lines",
            x,
            PlotAxis.linear("standard deviations"),
            residuals)
        .withLevels(-BAND, BAND);
  }
}
