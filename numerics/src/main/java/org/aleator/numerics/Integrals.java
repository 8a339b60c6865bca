package org.aleator.numerics;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.minima.IntervalSearch;

/** Integrals over long or infinite ranges, of functions whose weight lies near a known point. */
public final class Integrals {
  private static final String NAME = "the integral for these arguments";

  private Integrals() {}

  /**
   * Returns the area between {@code from} and {@code to}, which may lie on either side and be
   * infinite. The nodes are densest within about {@code width} of {@code from}, and thin out
   * exponentially.
   *
   * @throws IllegalArgumentException if a panel does not come within the absolute tolerance
   */
  public static double outward(
      DoubleUnaryOperator f, double from, double to, double width, double tolerance) {
    double signedWidth = to < from ? -width : width;
    DoubleUnaryOperator stretched = u -> {
      double offset = Math.expm1(u);
      return f.applyAsDouble(from + signedWidth * offset) * width * (1 + offset);
    };
    double end = Math.log1p(Math.abs(to - from) / width);
    double total = 0;
    double size = 0;
    for (double u = 0, next = 2; u < end; u = next, next += Math.min(next, 16)) {
      double panel = Quadrature.integrate(NAME, stretched, u, Math.min(next, end), tolerance);
      total += panel;
      size += Math.abs(panel);
      if (Double.isInfinite(end) && u > 0 && Math.abs(panel) <= 1e-15 * size) {
        break;
      }
    }
    return total;
  }

  /** Returns the integral over the whole line. */
  public static double around(
      DoubleUnaryOperator f, double centre, double width, double tolerance) {
    return outward(f, centre, Double.NEGATIVE_INFINITY, width, tolerance)
        + outward(f, centre, Double.POSITIVE_INFINITY, width, tolerance);
  }

  /** Returns ln ∫ exp(logF) between the two points, for a function that falls from the first. */
  public static double logOfTail(DoubleUnaryOperator logF, double from, double to, double width) {
    double top = logF.applyAsDouble(from);
    if (!(Math.abs(top) < 1e12)) {
      return top; // The width would change only its last digits.
    }
    while (logF.applyAsDouble(from + Math.copySign(Math.min(width, Math.abs(to - from)), to - from))
        < top - 2) {
      width /= 4;
    }
    // Both the function's size and the spacing of doubles near the start limit its precision.
    double tolerance = 1e-14 * width * (10 + Math.abs(top)) + Math.ulp(from);
    return top
        + Math.log(outward(x -> Math.exp(logF.applyAsDouble(x) - top), from, to, width, tolerance));
  }

  /**
   * Returns ln ∫ exp(logF) from -∞ to {@code to}, for a function with one peak, which is sought in
   * steps of {@code width} from {@code start}. A NaN, from overflow far out, counts as no weight.
   * The caller brings Hipparchus.
   */
  public static double logOfPeak(DoubleUnaryOperator logF, double start, double to, double width) {
    DoubleUnaryOperator f = x -> {
      double value = logF.applyAsDouble(x);
      return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    };
    double low = start - width;
    double best = start;
    double high = Math.min(to, start + width);
    while (f.applyAsDouble(low) > f.applyAsDouble(best)) {
      high = best;
      best = low;
      low -= 2 * (high - best);
    }
    while (f.applyAsDouble(high) > f.applyAsDouble(best)) {
      low = best;
      best = high;
      high = Math.min(to, best + 2 * (best - low));
    }
    double peak = IntervalSearch.minimise(x -> -f.applyAsDouble(x), low, best, high, 1e-6 * width);
    double left = logOfTail(f, peak, Double.NEGATIVE_INFINITY, width);
    return Double.isInfinite(left)
        ? left
        : left + Math.log1p(Math.exp(logOfTail(f, peak, to, width) - left));
  }
}
