package org.aleator.cli.calibrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.cli.plot.Chart;
import org.aleator.cli.plot.Curve;
import org.aleator.cli.plot.Figure;
import org.aleator.cli.terminal.Rounding;
import org.aleator.series.plot.PlotAxis;
import org.aleator.series.plot.PlotPage;
import org.aleator.series.plot.PlotPanel;

/**
 * Draws the market's smiles against the model's, a panel for each maturity, and then the errors. A
 * page also has the model's surface and the fit's warnings.
 */
final class SmilePlot {
  private static final int MOST_SMILES = 12;
  private static final int CURVE_POINTS = 41;
  private static final int SURFACE_STRIKES = 101;
  private static final String VOLATILITY = "volatility, %";

  private final CalibrationReport report;

  /** The quotes of each maturity, from the shortest on, in order of strike or tenor. */
  private final List<List<FittedQuote>> slices;

  private final PlotAxis across;

  SmilePlot(CalibrationReport report) {
    this.report = report;
    slices = List.copyOf(report.quotes().stream()
        .sorted(Comparator.comparingDouble(SmilePlot::place))
        .collect(Collectors.groupingBy(FittedQuote::maturity, TreeMap::new, Collectors.toList()))
        .values());
    across = PlotAxis.linear(report.quotes().get(0).tenor() == null ? "strike" : "tenor");
  }

  void write(String title, Path file) throws IOException {
    int shown = Math.min(slices.size(), MOST_SMILES);
    List<Chart> charts = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      charts.add(smile(slices.get(i * (slices.size() - 1) / Math.max(1, shown - 1))));
    }
    charts.add(errors());
    String key = "; dots are the market, and lines the model"
        + (shown < slices.size() ? "; " + shown + " of " + slices.size() + " maturities" : "");
    new Figure(title + key, charts).write(file, page -> {
      addSurface(page);
      Figure.addWarnings(page, report.warnings());
    });
  }

  private Chart smile(List<FittedQuote> slice) {
    double[] quoted = places(slice);
    double[] strikes = evenly(quoted[0], quoted[quoted.length - 1], CURVE_POINTS);
    double[] model = modelAt(slice, strikes, 0);
    return Chart.small(
        label(slice),
        across,
        PlotAxis.linear(VOLATILITY),
        Curve.dots("market", quoted, inPoints(slice, FittedQuote::marketVolatility)),
        DoubleStream.of(model).allMatch(Double::isFinite)
            ? Curve.line("model", strikes, model)
            : Curve.line("model", quoted, inPoints(slice, FittedQuote::modelVolatility)));
  }

  private Chart errors() {
    Curve[] curves = slices.stream()
        .map(slice ->
            Curve.lineAndDots(label(slice), places(slice), inPoints(slice, FittedQuote::error)))
        .toArray(Curve[]::new);
    return Chart.wide(
            "residuals: the model less the market",
            across,
            PlotAxis.linear("volatility points"),
            curves)
        .withLevels(0.0);
  }

  private void addSurface(PlotPage page) {
    double[] quoted =
        DoubleStream.of(places(report.quotes())).sorted().distinct().toArray();
    if (slices.size() < 2 || quoted.length < 2) {
      return;
    }
    double[] columns = report.smiles().isPresent()
        ? evenly(quoted[0], quoted[quoted.length - 1], SURFACE_STRIKES)
        : quoted;
    double halfColumn = (columns[1] - columns[0]) / 2;
    page.add(PlotPanel.heatMap(
            "the model's volatility surface",
            across.label(),
            columns,
            "maturity",
            slices.stream().mapToDouble(slice -> slice.get(0).maturity()).toArray(),
            VOLATILITY,
            slices.stream()
                .map(slice -> modelAt(slice, columns, halfColumn))
                .toArray(double[][]::new))
        .withNote("It has a row for each quoted maturity, blank beyond that row's quotes.")
        .wide());
  }

  /**
   * Returns the model's volatilities in points at increasing places. They are NaN where it has
   * none, or farther than a margin beyond the quotes.
   */
  private double[] modelAt(List<FittedQuote> slice, double[] places, double margin) {
    double[] values =
        DoubleStream.of(places).map(place -> atQuotes(slice, place)).toArray();
    int from = (int) DoubleStream.of(places)
        .filter(place -> place < place(slice.get(0)) - margin)
        .count();
    double[] inside = DoubleStream.of(places)
        .skip(from)
        .filter(place -> place <= place(slice.get(slice.size() - 1)) + margin)
        .toArray();
    try {
      if (report.smiles().isPresent() && inside.length > 0) {
        double[] volatilities = report.smiles().get().at(slice.get(0).maturity(), inside);
        for (int i = 0; i < inside.length; i++) {
          values[from + i] = 100 * volatilities[i];
        }
      }
    } catch (IllegalArgumentException cannotPrice) {
      // The model's values at the quotes are known in any case.
    }
    return values;
  }

  /** Swaptions of several strikes may share a place. */
  private static double atQuotes(List<FittedQuote> slice, double place) {
    return slice.stream()
        .filter(quote -> place(quote) == place)
        .mapToDouble(quote -> 100 * quote.modelVolatility())
        .average()
        .orElse(Double.NaN);
  }

  private static double[] evenly(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? high : low + (high - low) * i / (count - 1))
        .distinct()
        .toArray();
  }

  /** Swaptions of one expiry differ by their tenor. */
  private static double place(FittedQuote quote) {
    return Objects.requireNonNullElse(quote.tenor(), quote.strike());
  }

  private static double[] places(List<FittedQuote> quotes) {
    return quotes.stream().mapToDouble(SmilePlot::place).toArray();
  }

  private static String label(List<FittedQuote> slice) {
    return "maturity " + Rounding.significant(slice.get(0).maturity(), 3);
  }

  private static double[] inPoints(List<FittedQuote> slice, ToDoubleFunction<FittedQuote> value) {
    return slice.stream().mapToDouble(quote -> 100 * value.applyAsDouble(quote)).toArray();
  }
}
