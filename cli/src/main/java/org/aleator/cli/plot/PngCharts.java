package org.aleator.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.StandardTickUnitSource;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.Range;

/** What the commands' PNG images share. */
public final class PngCharts {
  public static final int WIDTH = 900;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  public static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);

  /** A line is thinned to the extremes of this many stretches, which is finer than the pixels. */
  private static final int STRETCHES = 2 * WIDTH;

  private static final Color GRID_LINES = new Color(0xe4e4e4);

  private PngCharts() {}

  /** Draws faint grid lines on a panel, and returns it. */
  public static XYPlot gridded(XYPlot panel) {
    panel.setDomainGridlinePaint(GRID_LINES);
    panel.setRangeGridlinePaint(GRID_LINES);
    panel.setDomainGridlineStroke(new BasicStroke(1));
    panel.setRangeGridlineStroke(new BasicStroke(1));
    return panel;
  }

  static void checkFonts() {
    try {
      font(12).getStringBounds("time", new FontRenderContext(null, true, true));
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw Failure.outside("Java cannot draw text here (" + e
          + "); install fontconfig and a font, or plot to .html");
    }
  }

  /** Writes a picture under a title, which gets as many lines as it needs. */
  public static void write(String title, BufferedImage picture, Path file) throws IOException {
    TextTitle heading = new TextTitle(title, font(14));
    heading.setPadding(8, 10, 6, 10);
    Graphics2D measuring = canvas(blank(1));
    RectangleConstraint room = new RectangleConstraint(new Range(0, WIDTH), new Range(0, WIDTH));
    int top = (int) Math.ceil(heading.arrange(measuring, room).height);
    measuring.dispose();
    BufferedImage image = blank(top + picture.getHeight());
    Graphics2D canvas = canvas(image);
    heading.draw(canvas, new Rectangle(0, 0, WIDTH, top));
    canvas.drawImage(picture, 0, top, null);
    canvas.dispose();
    AtomicFile.write(file, out -> ChartUtils.writeBufferedImageAsPNG(out, image, false, 9));
  }

  static BufferedImage blank(int height) {
    BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, WIDTH, height);
    canvas.dispose();
    return image;
  }

  private static Graphics2D canvas(BufferedImage image) {
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return canvas;
  }

  /** Returns times and values that keep each stretch's lowest and highest point, and both ends. */
  public static double[][] thinned(IntToDoubleFunction time, double[] values) {
    int length = 1 + values.length / STRETCHES;
    IntStream.Builder kept = IntStream.builder().add(0).add(values.length - 1);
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
      Arrays.stream(points).mapToDouble(time).toArray(),
      Arrays.stream(points).mapToDouble(i -> values[i]).toArray()
    };
  }

  /** Returns a linear axis for values up to this size. */
  public static NumberAxis axis(String label, double size) {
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

  public static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }
}
