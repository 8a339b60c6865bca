package org.aleator.pricing.rates;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The right to receive, or to pay, known cash flows. Every option of this package is one.
 *
 * <p>The flows' sign changes at most once, from negative to positive. So by Descartes' rule of
 * signs they are worth receiving exactly when a rate is below one critical value (Jamshidian, 1989,
 * An exact bond option formula), with negative coupons too.
 *
 * @param receives whether the holder would receive the flows
 * @param terms the time from the expiry to each flow: 0 for the first, and then increasing
 * @param amounts what is paid at each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record FlowOption(boolean receives, double expiry, double[] terms, double[] amounts) {
  private static final BrentSolver SOLVER = new BrentSolver(1e-14, 1e-16, 0);

  /** Returns today's value of each flow. */
  double[] presentValues(DoubleUnaryOperator discount) {
    double[] values = new double[amounts.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = amounts[i] * discount.applyAsDouble(expiry + terms[i]);
    }
    return values;
  }

  /** Returns where a value turns from positive to negative, or the end beyond which it does. */
  static double criticalPoint(DoubleUnaryOperator value, double from, double to) {
    if (value.applyAsDouble(from) <= 0) {
      return from;
    }
    return value.applyAsDouble(to) >= 0 ? to : SOLVER.findRoot(value, from, to);
  }
}
