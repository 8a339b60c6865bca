package org.aleator.cli.simulate;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.processes.TimeGrid;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.StandardTickUnitSource;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws paths as a PNG, with a panel for each component. */
final class PathPlot {
  static final int MAX_LINES = 100;

  private static final int MAX_PANELS = 8;
  private static final int WIDTH = 900;

  /** A path is thinned to the extremes of this many stretches, which is finer than the pixels. */
  private static final int STRETCHES = 2 * WIDTH;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private static final Color GRID_LINES = new Color(0xe4e4e4);

  private PathPlot() {}

  /** Refuses, before any work, a plot that could not be written. */
  static void checkWritable(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw Failure.badInput(
          "a plot is a PNG image, so its name must end in .png, but was " + file);
    }
    AtomicFile.checkWritable(file);
    try {
      font(12).getStringBounds("time", new FontRenderContext(null, true, true));
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw Failure.outside(
          "Java cannot draw text here (" + e + "); install fontconfig and a font");
    }
  }

  /** Draws the first paths of a table that stands for {@code total} paths. */
  static void write(PathTable table, int total, String title, Path file) throws IOException {
    int lines = Math.min(table.paths(), MAX_LINES);
    int panels = Math.min(table.components().size(), MAX_PANELS);
    NumberAxis time = axis("time", table.grid().horizon());
    time.setRange(0, table.grid().horizon());
    CombinedDomainXYPlot plot = new CombinedDomainXYPlot(time);
    plot.setGap(16);
    for (int component = 0; component < panels; component++) {
      plot.add(panel(table, component, lines));
    }
    String shown = (lines < total ? ", first " + lines + " of " + total + " paths" : "")
        + (panels < table.components().size() ? ", first " + panels + " components" : "");
    JFreeChart chart = new JFreeChart(title + shown, font(16), plot, false);
    chart.setPadding(new RectangleInsets(4, 4, 0, 16));
    chart.setBackgroundPaint(Color.WHITE);
    AtomicFile.write(
        file, out -> ChartUtils.writeChartAsPNG(out, chart, WIDTH, 240 + 160 * panels, false, 9));
  }

  private static XYPlot panel(PathTable table, int component, int lines) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    int opacity = lines > 2 * COLOURS.length ? 0x80 : 0xff;
    for (int line = 0; line < lines; line++) {
      data.addSeries(line, thinned(table.grid(), table.values(line, component)));
      renderer.setSeriesPaint(
          line, new Color(opacity << 24 | COLOURS[line % COLOURS.length], true));
      renderer.setSeriesStroke(
          line, new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }
    Range range = DatasetUtils.findRangeBounds(data);
    double size = Math.max(-range.getLowerBound(), range.getUpperBound());
    XYPlot panel = new XYPlot(data, null, axis(table.components().get(component), size), renderer);
    panel.setDomainGridlinePaint(GRID_LINES);
    panel.setRangeGridlinePaint(GRID_LINES);
    panel.setDomainGridlineStroke(new BasicStroke(1));
    panel.setRangeGridlineStroke(new BasicStroke(1));
    return panel;
  }

  /** Returns times and values that keep each stretch's lowest and highest point, and both ends. */
  static double[][] thinned(TimeGrid grid, double[] values) {
    int length = 1 + values.length / STRETCHES;
    IntStream.Builder kept = IntStream.builder().add(0).add(grid.steps());
    for (int from = 0; from < values.length; from += length) {
      int lowest = from;
      int highest = from;
      for (int i = from; i < Math.min(values.length, from + length); i++) {
        lowest = values[i] < values[lowest] ? i : lowest;
        highest = values[i] > values[highest] ? i : highest;
      }
      kept.add(lowest).add(highest);
    }
    int[] points = kept.build().sorted().distinct().toArray();
    return new double[][] {
      Arrays.stream(points).mapToDouble(grid::time).toArray(),
      Arrays.stream(points).mapToDouble(i -> values[i]).toArray()
    };
  }

  private static NumberAxis axis(String label, double size) {
    NumberAxis axis = new NumberAxis(label);
    if (size > 1e9 || (size > 0 && size < 1e-5)) {
      // The usual ticks are written out in full, and stop at these sizes.
      axis.setStandardTickUnits(new StandardTickUnitSource());
      axis.setNumberFormatOverride(
          new DecimalFormat("0.###E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
    axis.setAutoRangeMinimumSize(size > 0 ? Math.max(Double.MIN_NORMAL, 1e-3 * size) : 1);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    axis.setLabelFont(font(13));
    axis.setTickLabelFont(font(11));
    return axis;
  }

  private static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }
}
