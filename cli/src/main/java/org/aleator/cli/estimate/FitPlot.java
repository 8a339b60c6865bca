package org.aleator.cli.estimate;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Charts;
import org.aleator.processes.estimation.FitCurves;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws a series, its fit and the residuals as a PNG, one panel below another. */
final class FitPlot {
  private static final int PANEL_HEIGHT = 280;
  private static final int AXIS_WIDTH = 80;
  private static final Color DATA = new Color(0x0072b2);
  private static final Color FIT = new Color(0xd55e00);

  /** 95% of a right model's residuals lie within this. */
  private static final double BAND = 1.96;

  private FitPlot() {}

  static void process(PlotCurves curves, String title, String name, String time, Path file)
      throws IOException {
    double[] times = curves.times();
    XYPlot fit = panel(
        linear(time, times),
        linear(name, curves.observed()),
        false,
        times,
        curves.observed(),
        curves.fitted());
    write(
        file,
        List.of(
            chart(title + "\nthe series, and in orange " + curves.meaning(), fit),
            residuals(
                "errors in predicting each value from those before",
                linear(time, times),
                false,
                times,
                curves.residuals())));
  }

  static void spectrum(FitCurves curves, double[] values, String title, String name, Path file)
      throws IOException {
    double[] rows = new double[values.length];
    Arrays.setAll(rows, i -> i + 1);
    String frequency = "cycles per row";
    // A band with no power has no place on a logarithmic axis.
    double[] power =
        Arrays.stream(curves.observed()).map(p -> p > 0 ? p : Double.NaN).toArray();
    XYPlot fit = panel(
        logarithmic(frequency),
        logarithmic("power"),
        true,
        curves.points(),
        power,
        curves.fitted());
    write(
        file,
        List.of(
            chart(title, panel(linear("row", rows), linear(name, values), false, rows, values)),
            chart(
                "the noise's periodogram, and in orange the spectrum of fGn with that exponent",
                fit),
            residuals(
                "the periodogram's departures from that spectrum",
                logarithmic(frequency),
                true,
                curves.points(),
                curves.residuals())));
  }

  private static JFreeChart residuals(
      String title, ValueAxis x, boolean dots, double[] points, double[] residuals) {
    ValueAxis y = linear("standard deviations", residuals);
    double reach = 1.05 * Math.max(3, size(residuals));
    y.setRange(-reach, reach);
    XYPlot panel = panel(x, y, dots, points, residuals);
    for (double level : new double[] {-BAND, BAND}) {
      panel.addRangeMarker(new ValueMarker(level, FIT, new BasicStroke(1)));
    }
    return chart("residuals: " + title + "; 95% should lie between the lines", panel);
  }

  /** Draws the data as a line or as dots, and any second curve as the fit. */
  private static XYPlot panel(
      ValueAxis x, ValueAxis y, boolean dots, double[] points, double[]... curves) {
    DefaultXYDataset data = new DefaultXYDataset();
    for (int i = 0; i < curves.length; i++) {
      data.addSeries(i, Charts.thinned(t -> points[t], curves[i]));
    }
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesLinesVisible(0, !dots);
    renderer.setSeriesShapesVisible(0, dots);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
    renderer.setSeriesPaint(0, DATA);
    renderer.setSeriesStroke(0, new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    renderer.setSeriesPaint(1, FIT);
    renderer.setSeriesStroke(1, new BasicStroke(2));
    x.setLowerMargin(0.01);
    x.setUpperMargin(0.01);
    XYPlot panel = Charts.gridded(new XYPlot(data, x, y, renderer));
    panel.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    AxisSpace space = new AxisSpace();
    space.setLeft(AXIS_WIDTH);
    panel.setFixedRangeAxisSpace(space);
    return panel;
  }

  private static ValueAxis linear(String label, double[] values) {
    return Charts.axis(label, size(values));
  }

  private static double size(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private static ValueAxis logarithmic(String label) {
    LogAxis axis = new LogAxis(label);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.#E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setSmallestValue(Double.MIN_NORMAL);
    axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    axis.setLabelFont(Charts.font(13));
    axis.setTickLabelFont(Charts.font(11));
    return axis;
  }

  private static JFreeChart chart(String title, XYPlot panel) {
    JFreeChart chart = new JFreeChart(title, Charts.font(14), panel, false);
    chart.setPadding(new RectangleInsets(6, 4, 0, 16));
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private static void write(Path file, List<JFreeChart> charts) throws IOException {
    BufferedImage image =
        new BufferedImage(Charts.WIDTH, PANEL_HEIGHT * charts.size(), BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    for (int i = 0; i < charts.size(); i++) {
      charts.get(i).draw(canvas, new Rectangle(0, i * PANEL_HEIGHT, Charts.WIDTH, PANEL_HEIGHT));
    }
    canvas.dispose();
    AtomicFile.write(file, out -> ChartUtils.writeBufferedImageAsPNG(out, image));
  }
}
