package org.aleator.cli.terminal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.StandardTickUnitSource;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** What the commands' plots share. */
public final class Charts {
  public static final int WIDTH = 900;

  /** A line is thinned to the extremes of this many stretches, which is finer than the pixels. */
  private static final int STRETCHES = 2 * WIDTH;

  private static final Color GRID_LINES = new Color(0xe4e4e4);

  private Charts() {}

  /** Draws faint grid lines on a panel, and returns it. */
  public static XYPlot gridded(XYPlot panel) {
    panel.setDomainGridlinePaint(GRID_LINES);
    panel.setRangeGridlinePaint(GRID_LINES);
    panel.setDomainGridlineStroke(new BasicStroke(1));
    panel.setRangeGridlineStroke(new BasicStroke(1));
    return panel;
  }

  /** Refuses, before any work, a plot that could not be written. */
  public static void checkWritable(Path file) {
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

  /** Refuses a plot that would replace the command's other output. */
  public static void checkDistinct(Path plot, @Nullable Path output) {
    if (output != null
        && output.toAbsolutePath().normalize().equals(plot.toAbsolutePath().normalize())) {
      throw Failure.badInput("--output and --plot both name " + plot + "; choose two files");
    }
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
