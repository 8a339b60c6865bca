package org.aleator.series.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;

/**
 * One thing to draw in a {@link PlotPanel#of panel}: a line, points, a level or a quantile fan.
 *
 * <pre>{@code
 * List<PlotLayer> layers =
 *     List.of(PlotLayer.points("market", strikes, quoted), PlotLayer.line("model", strikes, fitted));
 * }</pre>
 *
 * <p>A value that is NaN or infinite leaves a gap, and the panel says how many there are.
 *
 * @since 0.2.0
 */
public final class PlotLayer {
  /** With fewer paths than this, the 5% and 95% quantiles would only be the extremes. */
  public static final int FEWEST_FAN_PATHS = 20;

  /** A fan is worked out at no more times than this. */
  public static final int MOST_FAN_TIMES = 101;

  static final List<Integer> FAN_PERCENTS = List.of(5, 25, 50, 75, 95);

  enum Kind {
    LINE,
    POINTS,
    LINE_AND_POINTS,
    LEVEL,
    FAN
  }

  final Kind kind;
  final String name;
  final double[] x;

  /** A fan has a row for each quantile, and every other kind has one row. */
  final double[][] rows;

  /** How many values of a fan's paths were NaN, and so had no rank. */
  final long unranked;

  private PlotLayer(Kind kind, String name, double[] x, double[][] rows, long unranked) {
    this.kind = kind;
    this.name = Objects.requireNonNull(name, "name");
    this.x = x;
    this.rows = rows;
    this.unranked = unranked;
  }

  /** Returns a line through the points in their order. A long one is thinned to its extremes. */
  public static PlotLayer line(String name, double[] x, double[] y) {
    return pairs(Kind.LINE, name, x, y);
  }

  /** Returns a dot at each point. Among thousands, those that overlap are drawn once. */
  public static PlotLayer points(String name, double[] x, double[] y) {
    return pairs(Kind.POINTS, name, x, y);
  }

  /** Returns a {@link #line} with a dot at each of its points. */
  public static PlotLayer lineAndPoints(String name, double[] x, double[] y) {
    return pairs(Kind.LINE_AND_POINTS, name, x, y);
  }

  /** Returns a dashed line across the panel at a finite height. */
  public static PlotLayer level(double y) {
    Require.finite("a level", y);
    return new PlotLayer(Kind.LEVEL, "", new double[0], new double[][] {{y}}, 0);
  }

  /**
   * Returns the median of the paths over time, within bands from 25% to 75% and from 5% to 95%. A
   * quantile is the least value that has at least that share of the values at or below it.
   *
   * @param paths at least {@value #FEWEST_FAN_PATHS}, each with a value for each time
   */
  public static PlotLayer fan(double[] times, double[][] paths) {
    Require.count("the number of a fan's paths", paths.length, FEWEST_FAN_PATHS, Long.MAX_VALUE);
    for (double[] path : paths) {
      requirePairs("a path", times, path);
    }
    double[] x = new double[Math.min(times.length, MOST_FAN_TIMES)];
    double[][] quantiles = new double[FAN_PERCENTS.size()][x.length];
    long unranked = 0;
    for (int i = 0; i < x.length; i++) {
      int point = (int) (i * (times.length - 1L) / Math.max(1, x.length - 1));
      x[i] = times[point];
      SortedValues values = new SortedValues(Arrays.stream(paths).mapToDouble(path -> path[point]));
      unranked += paths.length - values.count();
      for (int row = 0; row < quantiles.length; row++) {
        quantiles[row][i] = values.percentile(FAN_PERCENTS.get(row));
      }
    }
    return new PlotLayer(Kind.FAN, "fan", x, quantiles, unranked);
  }

  private static PlotLayer pairs(Kind kind, String name, double[] x, double[] y) {
    requirePairs(name, x, y);
    return new PlotLayer(kind, name, x.clone(), new double[][] {y.clone()}, 0);
  }

  static void requirePairs(String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + " must have a value for each of the " + x.length
          + " places along the x axis, but has " + y.length);
    }
  }
}
