package org.aleator.cli.simulate;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Charts;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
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

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private PathPlot() {}

  /** Draws the first paths of a table that stands for {@code total} paths. */
  static void write(PathTable table, long total, String title, Path file) throws IOException {
    int lines = Math.min(table.paths(), MAX_LINES);
    int panels = Math.min(table.components().size(), MAX_PANELS);
    NumberAxis time = Charts.axis("time", table.grid().horizon());
    time.setRange(0, table.grid().horizon());
    CombinedDomainXYPlot plot = new CombinedDomainXYPlot(time);
    plot.setGap(16);
    for (int component = 0; component < panels; component++) {
      plot.add(panel(table, component, lines));
    }
    String shown = (lines < total ? ", first " + lines + " of " + total + " paths" : "")
        + (panels < table.components().size() ? ", first " + panels + " components" : "");
    JFreeChart chart = new JFreeChart(title + shown, Charts.font(16), plot, false);
    chart.setPadding(new RectangleInsets(4, 4, 0, 16));
    chart.setBackgroundPaint(Color.WHITE);
    AtomicFile.write(
        file,
        out -> ChartUtils.writeChartAsPNG(out, chart, Charts.WIDTH, 240 + 160 * panels, false, 9));
  }

  private static XYPlot panel(PathTable table, int component, int lines) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    int opacity = lines > 2 * COLOURS.length ? 0x80 : 0xff;
    for (int line = 0; line < lines; line++) {
      data.addSeries(line, Charts.thinned(table.grid()::time, table.values(line, component)));
      renderer.setSeriesPaint(
          line, new Color(opacity << 24 | COLOURS[line % COLOURS.length], true));
      renderer.setSeriesStroke(
          line, new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }
    Range range = DatasetUtils.findRangeBounds(data);
    double size = Math.max(-range.getLowerBound(), range.getUpperBound());
    return Charts.gridded(
        new XYPlot(data, null, Charts.axis(table.components().get(component), size), renderer));
  }
}
