package org.aleator.cli.simulate;

import static org.aleator.cli.plot.PngCharts.COLOURS;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import org.aleator.cli.plot.PngCharts;
import org.aleator.cli.plot.RunCaption;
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
final class PathImage {
  static final int MAX_LINES = 100;

  private static final int MAX_PANELS = 8;

  private PathImage() {}

  /** Draws the first paths of a run, from a table that has them. */
  static void write(PathTable table, RunCaption run, String title, Path file) throws IOException {
    int lines = Math.min(table.paths(), MAX_LINES);
    int panels = Math.min(table.components().size(), MAX_PANELS);
    NumberAxis time = PngCharts.axis("time", table.grid().horizon());
    time.setRange(0, table.grid().horizon());
    CombinedDomainXYPlot plot = new CombinedDomainXYPlot(time);
    plot.setGap(16);
    for (int component = 0; component < panels; component++) {
      plot.add(panel(table, component, lines));
    }
    String shown = (lines < run.paths() ? "; the first " + lines + " paths are drawn" : "")
        + (panels < table.components().size() ? "; the first " + panels + " components" : "");
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setPadding(new RectangleInsets(4, 4, 0, 16));
    chart.setBackgroundPaint(Color.WHITE);
    PngCharts.write(
        title + shown, chart.createBufferedImage(PngCharts.WIDTH, 215 + 160 * panels), file);
  }

  private static XYPlot panel(PathTable table, int component, int lines) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    int opacity = lines > 2 * COLOURS.size() ? 0x80 : 0xff;
    for (int line = 0; line < lines; line++) {
      data.addSeries(line, PngCharts.thinned(table.grid()::time, table.values(line, component)));
      renderer.setSeriesPaint(
          line, new Color(opacity << 24 | COLOURS.get(line % COLOURS.size()), true));
      renderer.setSeriesStroke(
          line, new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }
    Range range = DatasetUtils.findRangeBounds(data);
    double size = Math.max(-range.getLowerBound(), range.getUpperBound());
    return PngCharts.gridded(
        new XYPlot(data, null, PngCharts.axis(table.components().get(component), size), renderer));
  }
}
