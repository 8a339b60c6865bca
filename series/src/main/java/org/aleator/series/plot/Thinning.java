package org.aleator.series.plot;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses, among more points than a panel can show, some that look the same. */
final class Thinning {
  private static final int MOST_UNTHINNED = 2500;
  private static final int STRETCHES = 600;

  /** In the drawing's units, a square that is about the size of a dot. */
  private static final int DOT = 10;

  private Thinning() {}

  /**
   * Keeps the ends and the extremes of each stretch of a line. If the line runs one way, a stretch
   * is a narrow column of the panel, and otherwise an equal share of the points.
   */
  static int[] line(int[] points, double[] x, double[] y, AxisScale across) {
    int n = points.length;
    if (n <= MOST_UNTHINNED) {
      return points;
    }
    boolean oneWay = IntStream.range(1, n).allMatch(i -> x[points[i]] >= x[points[i - 1]]);
    IntUnaryOperator stretch =
        i -> (int) (STRETCHES * (oneWay ? across.share(x[points[i]]) : (double) i / n));
    BitSet kept = new BitSet();
    for (int from = 0, to = 0; from < n; from = to) {
      int current = stretch.applyAsInt(from);
      while (to < n && stretch.applyAsInt(to) == current) {
        to++;
      }
      kept.set(points[from]);
      kept.set(points[to - 1]);
      keepExtremes(kept, points, from, to, x);
      keepExtremes(kept, points, from, to, y);
    }
    return kept.stream().toArray();
  }

  /** Keeps one point in each small square, and the extremes. */
  static int[] dots(int[] points, double[] x, double[] y, AxisScale across, AxisScale up) {
    if (points.length <= MOST_UNTHINNED) {
      return points;
    }
    BitSet kept = new BitSet();
    BitSet taken = new BitSet();
    for (int point : points) {
      int height = Math.max(0, Math.min(AxisScale.UNITS, up.units(y[point])));
      int square = height / DOT * AxisScale.UNITS + across.units(x[point]) / DOT;
      kept.set(point, !taken.get(square));
      taken.set(square);
    }
    keepExtremes(kept, points, 0, points.length, x);
    keepExtremes(kept, points, 0, points.length, y);
    return kept.stream().toArray();
  }

  private static void keepExtremes(BitSet kept, int[] points, int from, int to, double[] values) {
    int lowest = points[from];
    int highest = lowest;
    for (int i = from; i < to; i++) {
      lowest = values[points[i]] < values[lowest] ? points[i] : lowest;
      highest = values[points[i]] > values[highest] ? points[i] : highest;
    }
    kept.set(lowest);
    kept.set(highest);
  }
}
