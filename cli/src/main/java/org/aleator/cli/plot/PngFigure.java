package org.aleator.cli.plot;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.aleator.series.plot.PlotAxis;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws a figure as a PNG image: its small charts in a grid, and then its wide ones. */
final class PngFigure {
  private static final int COLUMNS = 3;
  private static final int SMALL_HEIGHT = 220;
  private static final int WIDE_HEIGHT = 300;
  private static final int AXIS_WIDTH = 80;
  private static final int MOST_IN_LEGEND = 12;

  private PngFigure() {}

  static void write(Figure figure, Path file) throws IOException {
    List<Chart> small = figure.charts().stream().filter(chart -> !chart.wide()).toList();
    List<Chart> wide = figure.charts().stream().filter(Chart::wide).toList();
    int columns = small.size() == 4 ? 2 : Math.max(1, Math.min(small.size(), COLUMNS));
    int width = PngCharts.WIDTH / columns;
    int wideTop = SMALL_HEIGHT * ((small.size() + columns - 1) / columns);
    BufferedImage image = PngCharts.blank(wideTop + WIDE_HEIGHT * wide.size());
    Graphics2D canvas = image.createGraphics();
    for (int i = 0; i < small.size(); i++) {
      Rectangle area =
          new Rectangle(i % columns * width, i / columns * SMALL_HEIGHT, width, SMALL_HEIGHT);
      drawn(small.get(i)).draw(canvas, area);
    }
    for (int i = 0; i < wide.size(); i++) {
      Rectangle area = new Rectangle(0, wideTop + i * WIDE_HEIGHT, PngCharts.WIDTH, WIDE_HEIGHT);
      drawn(wide.get(i)).draw(canvas, area);
    }
    canvas.dispose();
    PngCharts.write(figure.title(), image, file);
  }

  private static JFreeChart drawn(Chart chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    List<double[]> xs = new ArrayList<>();
    List<double[]> ys = new ArrayList<>();
    for (Curve curve : chart.curves()) {
      double[][] points = PngCharts.thinned(i -> curve.x()[i], drawable(chart.y(), curve.y()));
      xs.add(points[0]);
      ys.add(points[1]);
      // Two names may round alike, and a series' name must be its own.
      String name = curve.name();
      data.addSeries(data.indexOf(name) < 0 ? name : name + " (" + xs.size() + ")", points);
    }
    ValueAxis x = axis(chart.x(), xs);
    ValueAxis y = axis(chart.y(), ys);
    XYPlot panel = PngCharts.gridded(new XYPlot(data, x, y, renderer(chart.curves())));
    panel.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    for (double level : chart.levels()) {
      panel.addRangeMarker(new ValueMarker(level, Color.DARK_GRAY, new BasicStroke(1)));
      y.setRange(Range.expandToInclude(y.getRange(), 1.5 * level));
    }
    if (chart.wide()) {
      x.setLowerMargin(0.01);
      x.setUpperMargin(0.01);
      AxisSpace space = new AxisSpace();
      space.setLeft(AXIS_WIDTH);
      panel.setFixedRangeAxisSpace(space);
    }
    boolean legend = chart.wide() && xs.size() > 1 && xs.size() <= MOST_IN_LEGEND;
    JFreeChart drawn = new JFreeChart(chart.title(), PngCharts.font(13), panel, legend);
    drawn.setPadding(new RectangleInsets(4, 4, 4, 16));
    drawn.setBackgroundPaint(Color.WHITE);
    return drawn;
  }

  private static XYLineAndShapeRenderer renderer(List<Curve> curves) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      renderer.setSeriesLinesVisible(i, curve.joined());
      renderer.setSeriesShapesVisible(i, curve.dotted());
      renderer.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
      renderer.setSeriesPaint(
          i,
          curves.size() <= PngCharts.COLOURS.size()
              ? new Color(PngCharts.COLOURS.get(i))
              : Color.getHSBColor(0.05f + 0.7f * i / curves.size(), 0.9f, 0.75f));
      // A plain line over the data is a fit, which must stand out.
      int thickness = i > 0 && !curve.dotted() ? 2 : 1;
      renderer.setSeriesStroke(
          i, new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }
    return renderer;
  }

  private static double[] drawable(PlotAxis axis, double[] values) {
    return axis.isLogarithmic()
        ? DoubleStream.of(values).map(value -> value > 0 ? value : Double.NaN).toArray()
        : values;
  }

  private static ValueAxis axis(PlotAxis described, List<double[]> values) {
    if (!described.isLogarithmic()) {
      return PngCharts.axis(
          described.label(),
          values.stream()
              .flatMapToDouble(DoubleStream::of)
              .filter(Double::isFinite)
              .map(Math::abs)
              .max()
              .orElse(0));
    }
    LogAxis axis = new LogAxis(described.label());
    axis.setNumberFormatOverride(
        new DecimalFormat("0.#E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setSmallestValue(Double.MIN_NORMAL);
    axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    axis.setLabelFont(PngCharts.font(13));
    axis.setTickLabelFont(PngCharts.font(11));
    return axis;
  }
}
