package org.aleator.numerics;

import java.util.function.DoubleUnaryOperator;

/** Adaptive Gauss-Legendre integration. Seeded coloured noise depends on its rounding. */
public final class Quadrature {
  private static final int ORDER = 24;
  private static final int MAX_PANELS = 200_000;
  private static final int MAX_DEPTH = 44;
  private static final double[] NODES = new double[ORDER / 2];
  private static final double[] WEIGHTS = new double[ORDER / 2];

  static {
    for (int i = 0; i < NODES.length; i++) {
      double x = StrictMath.cos(Math.PI * (i + 0.75) / (ORDER + 0.5));
      double slope = 0;
      for (int newton = 0; newton < 6; newton++) {
        double before = 1;
        double legendre = x;
        for (int n = 2; n <= ORDER; n++) {
          double next = ((2 * n - 1) * x * legendre - (n - 1) * before) / n;
          before = legendre;
          legendre = next;
        }
        slope = ORDER * (x * legendre - before) / (x * x - 1);
        x -= legendre / slope;
      }
      NODES[i] = x;
      WEIGHTS[i] = 2 / ((1 - x * x) * slope * slope);
    }
  }

  private final String name;
  private final DoubleUnaryOperator function;
  private final double tolerance;
  private int panels;

  private Quadrature(String name, DoubleUnaryOperator function, double tolerance) {
    this.name = name;
    this.function = function;
    this.tolerance = tolerance;
  }

  /**
   * Integrates a function, halving each panel until that changes it by less than the tolerance.
   *
   * @throws IllegalArgumentException with {@code name} in its message, if that does not happen
   */
  public static double integrate(
      String name, DoubleUnaryOperator function, double from, double to, double tolerance) {
    Quadrature quadrature = new Quadrature(name, function, tolerance);
    return quadrature.refine(from, to, quadrature.panel(from, to), 0);
  }

  private double refine(double from, double to, double whole, int depth) {
    double middle = (from + to) / 2;
    double left = panel(from, middle);
    double right = panel(middle, to);
    if (Math.abs(left + right - whole) <= tolerance + 1e-14 * Math.abs(whole)) {
      return left + right;
    }
    if (depth == MAX_DEPTH || panels > MAX_PANELS) {
      throw new IllegalArgumentException(name + " does not converge near " + middle);
    }
    return refine(from, middle, left, depth + 1) + refine(middle, to, right, depth + 1);
  }

  private double panel(double from, double to) {
    panels++;
    double middle = (from + to) / 2;
    double radius = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      double offset = radius * NODES[i];
      sum += WEIGHTS[i]
          * (function.applyAsDouble(middle - offset) + function.applyAsDouble(middle + offset));
    }
    Require.finite(name, sum);
    return radius * sum;
  }
}
