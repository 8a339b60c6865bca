package org.aleator.numerics.functions;

import org.apache.commons.numbers.complex.Complex;

/** Ratios that tend to 1 at 0, computed without cancellation there. */
public final class ComplexRatios {
  private static final double TINY = 1e-17;

  private ComplexRatios() {}

  /** Returns (e<sup>z</sup> - 1)/z. */
  public static Complex expm1(Complex z) {
    if (z.abs() < TINY) {
      return Complex.ONE;
    }
    double x = z.getReal();
    double y = z.getImaginary();
    double sine = Math.sin(y / 2);
    return Complex.ofCartesian(
            Math.expm1(x) * Math.cos(y) - 2 * sine * sine, Math.exp(x) * Math.sin(y))
        .divide(z);
  }

  /** Returns ln(1 + z)/z. */
  public static Complex log1p(Complex z) {
    if (z.abs() < TINY) {
      return Complex.ONE;
    } else if (z.abs() > 0.5) {
      return z.add(1).log().divide(z);
    }
    double x = z.getReal();
    double y = z.getImaginary();
    return Complex.ofCartesian(Math.log1p(x * (2 + x) + y * y) / 2, Math.atan2(y, 1 + x))
        .divide(z);
  }
}
