package org.aleator.processes.distributions.calculus;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Inverts rising functions to nearly every digit, whatever the size of the answer. */
public final class Roots {
  private static final BrentSolver SOLVER = new BrentSolver(0x1p-53, Double.MIN_VALUE, 0);

  /** The number of doubles from 1 to 2. */
  private static final double OCTAVE = 0x1p52;

  private Roots() {}

  /**
   * Returns where a rising function crosses 0, or the nearer bound if it does not. The bounds and
   * the function's values may be infinite, and it is never called at a bound.
   */
  public static double ofRising(DoubleUnaryOperator f, double low, double high) {
    double atLow = Double.NEGATIVE_INFINITY;
    double atHigh = Double.POSITIVE_INFINITY;
    // Halving the number of doubles between the bounds finds the exponent in a dozen steps.
    while ((double) rank(high) - (double) rank(low) > OCTAVE || Double.isInfinite(atHigh - atLow)) {
      long between = (rank(low) & rank(high)) + ((rank(low) ^ rank(high)) >> 1);
      if (between == rank(low)) {
        return Double.isFinite(atHigh) && Double.isInfinite(low) ? low : high;
      }
      double middle = Math.copySign(Double.longBitsToDouble(Math.abs(between)), (double) between);
      double value = f.applyAsDouble(middle);
      if (value < 0) {
        low = middle;
        atLow = value;
      } else {
        high = middle;
        atHigh = value;
      }
    }
    return SOLVER.findRoot(f, low, high);
  }

  /** Numbers the doubles in order. */
  private static long rank(double x) {
    return x < 0 ? -Double.doubleToLongBits(-x) : Double.doubleToLongBits(Math.abs(x));
  }
}
