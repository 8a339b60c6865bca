package org.aleator.processes.equations;

import java.util.function.DoubleUnaryOperator;

/** Derivatives by central differences that stay within a {@link Boundary}. */
final class Derivatives {
  /** Near the cube root and the fourth root of a double's precision, which balance the errors. */
  private static final double SLOPE_STEP = 6e-6;

  private static final double CURVATURE_STEP = 1e-4;

  /** A difference below this share of the function's values has too few digits left. */
  private static final double SIGNIFICANT = 1e-10;

  private Derivatives() {}

  static double slope(DoubleUnaryOperator f, double x, Boundary boundary) {
    return derivative(f, x, boundary, false);
  }

  static double curvature(DoubleUnaryOperator f, double x, Boundary boundary) {
    return derivative(f, x, boundary, true);
  }

  /**
   * Near an end the step starts as a share of the distance to it, which a root or a logarithm
   * needs, and grows while the difference is lost in rounding, which a smooth function needs.
   */
  private static double derivative(
      DoubleUnaryOperator f, double x, Boundary boundary, boolean second) {
    double lower = boundary.lower();
    double upper = boundary.upper();
    double share = second ? CURVATURE_STEP : SLOPE_STEP;
    double longest = share * Math.min(Math.max(1, Math.abs(x)), upper - lower);
    double distance = Math.min(x - lower, upper - x);
    double step = distance > 0 ? Math.max(share * distance, 16 * Math.ulp(x)) : longest;
    for (; ; step *= 10) {
      double h = Math.min(step, longest);
      double middle = Math.max(lower + h, Math.min(upper - h, x));
      double left = boundary.clamp(middle - h);
      double right = boundary.clamp(middle + h);
      double low = f.applyAsDouble(left);
      double high = f.applyAsDouble(right);
      double difference = second ? high - 2 * f.applyAsDouble(middle) + low : high - low;
      if (!(h < longest) || Math.abs(difference) > SIGNIFICANT * Math.abs(high)) {
        return second ? difference / h / h : difference / (right - left);
      }
    }
  }
}
