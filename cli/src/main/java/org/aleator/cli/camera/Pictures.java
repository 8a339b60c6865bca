package org.aleator.cli.camera;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import javax.imageio.ImageIO;
import org.aleator.cli.terminal.AtomicFile;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.statistics.HistogramDataset;

/** Draws a camera's noise, and writes PNG files. */
final class Pictures {
  private static final int PANEL = 512;
  private static final int MOST_BARS = 128;

  private Pictures() {}

  static void write(Path file, BufferedImage image) throws IOException {
    AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
  }

  /** Returns the change of each pixel, stretched from black to white, beside its histogram. */
  static BufferedImage ofNoise(int[][] change) {
    int rows = change.length;
    int columns = change[0].length;
    int[] values = Arrays.stream(change).flatMapToInt(Arrays::stream).toArray();
    IntSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    int span = range.getMax() - range.getMin();
    int[] shades = Arrays.stream(values)
        .map(value -> span == 0 ? 128 : (value - range.getMin()) * 255 / span)
        .toArray();
    BufferedImage grain = new BufferedImage(columns, rows, BufferedImage.TYPE_BYTE_GRAY);
    grain.getRaster().setSamples(0, 0, columns, rows, 0, shades);

    BufferedImage picture = new BufferedImage(2 * PANEL, PANEL, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    canvas.fillRect(0, 0, PANEL, PANEL);
    // Any other factor than a whole number would draw a grid that the camera does not have.
    int zoom = PANEL / Math.max(columns, rows);
    int width = zoom * columns;
    int height = zoom * rows;
    canvas.drawImage(grain, (PANEL - width) / 2, (PANEL - height) / 2, width, height, null);
    histogram(values, range.getMin(), span + 1).draw(canvas, new Rectangle(PANEL, 0, PANEL, PANEL));
    canvas.dispose();
    return picture;
  }

  private static JFreeChart histogram(int[] values, int lowest, int levels) {
    int levelsPerBar = (levels - 1) / MOST_BARS + 1;
    int bars = (levels - 1) / levelsPerBar + 1;
    HistogramDataset counts = new HistogramDataset();
    double[] changes = Arrays.stream(values).asDoubleStream().toArray();
    counts.addSeries("pixels", changes, bars, lowest - 0.5, lowest - 0.5 + bars * levelsPerBar);
    JFreeChart chart =
        ChartFactory.createHistogram("Change between two frames", "levels", "pixels", counts);
    chart.removeLegend();
    XYPlot plot = chart.getXYPlot();
    plot.setBackgroundPaint(Color.WHITE);
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    XYBarRenderer renderer = (XYBarRenderer) plot.getRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setSeriesPaint(0, Color.DARK_GRAY);
    return chart;
  }
}
