package org.aleator.cli.calibrate;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Charts;
import org.aleator.cli.terminal.Rounding;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Draws the market's smiles against the model's, a panel for each maturity, and then the errors.
 */
final class SmilePlot {
  private static final int MOST_SMILES = 12;
  private static final int COLUMNS = 3;
  private static final int TITLE_HEIGHT = 64;
  private static final int SMILE_HEIGHT = 220;
  private static final int ERRORS_HEIGHT = 320;
  private static final int CURVE_POINTS = 41;
  private static final Color MARKET = new Color(0x0072b2);
  private static final Color MODEL = new Color(0xd55e00);

  private SmilePlot() {}

  static void write(CalibrationReport report, String title, Path file) throws IOException {
    List<List<FittedQuote>> all = List.copyOf(report.quotes().stream()
        .sorted(Comparator.comparingDouble(SmilePlot::across))
        .collect(Collectors.groupingBy(FittedQuote::maturity, TreeMap::new, Collectors.toList()))
        .values());
    int shown = Math.min(all.size(), MOST_SMILES);
    int columns = shown == 4 ? 2 : Math.min(shown, COLUMNS);
    int errorsTop = TITLE_HEIGHT + SMILE_HEIGHT * ((shown + columns - 1) / columns);
    var image =
        new BufferedImage(Charts.WIDTH, errorsTop + ERRORS_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    canvas.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    String key = "; dots are the market, and lines the model"
        + (shown < all.size() ? "; " + shown + " of " + all.size() + " maturities" : "");
    TextTitle heading = new TextTitle(title + key, Charts.font(14));
    heading.setPadding(6, 10, 0, 10);
    heading.draw(canvas, new Rectangle(0, 0, Charts.WIDTH, TITLE_HEIGHT));
    int width = Charts.WIDTH / columns;
    for (int i = 0; i < shown; i++) {
      smile(all.get(i * (all.size() - 1) / Math.max(1, shown - 1)), report)
          .draw(
              canvas,
              new Rectangle(
                  i % columns * width,
                  TITLE_HEIGHT + i / columns * SMILE_HEIGHT,
                  width,
                  SMILE_HEIGHT));
    }
    errors(all).draw(canvas, new Rectangle(0, errorsTop, Charts.WIDTH, ERRORS_HEIGHT));
    canvas.dispose();
    AtomicFile.write(file, out -> ChartUtils.writeBufferedImageAsPNG(out, image));
  }

  private static JFreeChart smile(List<FittedQuote> slice, CalibrationReport report) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("market", inPoints(slice, FittedQuote::marketVolatility));
    data.addSeries("model", curve(slice, report));
    XYLineAndShapeRenderer renderer = renderer();
    renderer.setSeriesPaint(0, MARKET);
    renderer.setSeriesLinesVisible(0, false);
    renderer.setSeriesPaint(1, MODEL);
    renderer.setSeriesShapesVisible(1, slice.size() == 1);
    renderer.setSeriesStroke(1, new BasicStroke(2));
    return chart(
        label(slice), panel(data, renderer, slice.get(0), "volatility, %"), /* legend= */ false);
  }

  private static double[][] curve(List<FittedQuote> slice, CalibrationReport report) {
    double low = slice.get(0).strike();
    double high = slice.get(slice.size() - 1).strike();
    double[] strikes = new double[CURVE_POINTS];
    Arrays.setAll(strikes, i -> low + (high - low) * i / (CURVE_POINTS - 1));
    try {
      if (report.smiles().isPresent()) {
        double[] volatilities = report.smiles().get().at(slice.get(0).maturity(), strikes);
        return new double[][] {
          strikes, DoubleStream.of(volatilities).map(v -> 100 * v).toArray()
        };
      }
    } catch (IllegalArgumentException cannotPrice) {
      // The model's values at the quotes are known in any case.
    }
    return inPoints(slice, FittedQuote::modelVolatility);
  }

  private static JFreeChart errors(List<List<FittedQuote>> slices) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = renderer();
    for (int i = 0; i < slices.size(); i++) {
      // Two maturities may round alike, and a series' name must be its own.
      String name = label(slices.get(i));
      data.addSeries(
          data.indexOf(name) < 0 ? name : name + " (" + i + ")",
          inPoints(slices.get(i), FittedQuote::error));
      renderer.setSeriesPaint(i, Color.getHSBColor(0.05f + 0.7f * i / slices.size(), 0.9f, 0.75f));
    }
    XYPlot panel = panel(data, renderer, slices.get(0).get(0), "volatility points");
    ((NumberAxis) panel.getRangeAxis()).setAutoRangeIncludesZero(true);
    panel.addRangeMarker(new ValueMarker(0, Color.GRAY, new BasicStroke(1)));
    return chart("residuals: the model less the market", panel, slices.size() <= MOST_SMILES);
  }

  /** Swaptions of one expiry differ by their tenor. */
  private static double across(FittedQuote quote) {
    return Objects.requireNonNullElse(quote.tenor(), quote.strike());
  }

  private static String label(List<FittedQuote> slice) {
    return "maturity " + Rounding.significant(slice.get(0).maturity(), 3);
  }

  private static double[][] inPoints(List<FittedQuote> slice, ToDoubleFunction<FittedQuote> value) {
    return new double[][] {
      slice.stream().mapToDouble(SmilePlot::across).toArray(),
      slice.stream().mapToDouble(quote -> 100 * value.applyAsDouble(quote)).toArray()
    };
  }

  private static XYLineAndShapeRenderer renderer() {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, true);
    renderer.setAutoPopulateSeriesShape(false);
    renderer.setDefaultShape(new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    return renderer;
  }

  private static XYPlot panel(
      DefaultXYDataset data, XYLineAndShapeRenderer renderer, FittedQuote any, String quantity) {
    NumberAxis x = Charts.axis(any.tenor() == null ? "strike" : "tenor", Math.abs(across(any)));
    Range values = DatasetUtils.findRangeBounds(data);
    NumberAxis y = Charts.axis(quantity, Math.max(-values.getLowerBound(), values.getUpperBound()));
    return Charts.gridded(new XYPlot(data, x, y, renderer));
  }

  private static JFreeChart chart(String title, XYPlot panel, boolean legend) {
    JFreeChart chart = new JFreeChart(title, Charts.font(13), panel, legend);
    chart.setPadding(new RectangleInsets(4, 4, 4, 12));
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }
}
