package org.aleator.pricing.formulas;

import java.util.function.DoubleUnaryOperator;

/**
 * Bisection, for critical prices. Unlike a library's solver, it accepts that there may be no root.
 */
final class SignChange {
  private static final int HALVINGS = 56;

  private SignChange() {}

  /** Returns where an increasing function turns positive, or the end beyond which it does. */
  static double of(DoubleUnaryOperator increasing, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (increasing.applyAsDouble(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }
}
