package org.aleator.pricing.lattices;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Unevenly spaced points, and the weights that turn values at neighbours into derivatives. */
final class GridAxis {
  private final double[] points;

  /** The weights of the points below and above. The point's own is minus their sum. */
  final double[] slopeBelow;

  final double[] slopeAbove;
  final double[] curvatureBelow;
  final double[] curvatureAbove;

  /** Takes increasing points. A function is taken to be linear at both ends. */
  GridAxis(double... points) {
    this.points = points;
    int last = points.length - 1;
    slopeBelow = new double[last + 1];
    slopeAbove = new double[last + 1];
    curvatureBelow = new double[last + 1];
    curvatureAbove = new double[last + 1];
    for (int i = 1; i < last; i++) {
      double below = points[i] - points[i - 1];
      double above = points[i + 1] - points[i];
      curvatureBelow[i] = 2 / below / (below + above);
      curvatureAbove[i] = 2 / above / (below + above);
      slopeBelow[i] = -curvatureBelow[i] * above / 2;
      slopeAbove[i] = curvatureAbove[i] * below / 2;
    }
    if (last > 0) {
      slopeAbove[0] = 1 / (points[1] - points[0]);
      slopeBelow[last] = -1 / (points[last] - points[last - 1]);
    }
  }

  /** Returns points from low to high that are densest within about {@code width} of 0. */
  static double[] crowded(double low, double high, double width, int steps) {
    double from = asinh(low / width);
    double to = asinh(high / width);
    double[] points = new double[steps + 1];
    Arrays.setAll(points, i -> width * Math.sinh(from + (to - from) * i / steps));
    return points;
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
  }

  int size() {
    return points.length;
  }

  double point(int index) {
    return points[index];
  }

  /** Returns the cubic through the values at the four points around x. */
  double interpolate(double x, IntToDoubleFunction values) {
    int found = Arrays.binarySearch(points, x);
    if (found >= 0) {
      return values.applyAsDouble(found);
    }
    int first = Math.max(0, Math.min(points.length - 4, ~found - 2));
    double sum = 0;
    for (int i = first; i < first + 4; i++) {
      double term = values.applyAsDouble(i);
      for (int j = first; j < first + 4; j++) {
        term *= j == i ? 1 : (x - points[j]) / (points[i] - points[j]);
      }
      sum += term;
    }
    return sum;
  }
}
