package org.aleator.processes.laws;

import org.aleator.numerics.Require;

/** The checks that every law makes of its arguments and its answers. */
final class LawChecks {
  private LawChecks() {}

  /** Returns a point, which may be infinite. */
  static double point(double x) {
    Require.check(!Double.isNaN(x), "x", "be a number", x);
    return x;
  }

  /** Returns a quantity, unless it is the NaN that stands for none. */
  static double defined(Law law, String quantity, double value) {
    if (Double.isNaN(value)) {
      throw new ArithmeticException(law + " has no " + quantity);
    }
    return value;
  }
}
