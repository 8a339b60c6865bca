package org.aleator.processes.copulas.pairs;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.Quadrature;

/** The copula whose four quadrants around every point have the odds ratio θ. */
public record PlackettPair(double theta) implements PairFormulas {
  /** Returns 1 - u - v, subtracting in the order that is exact. */
  private static double rest(double u, double v) {
    return 1 - Math.max(u, v) - Math.min(u, v);
  }

  private double lean(double u, double v) {
    return rest(u, v) + theta * (v - u);
  }

  /** Returns the root of the discriminant of C's quadratic equation, as a sum of squares. */
  private double root(double u, double v) {
    double lean = lean(u, v);
    return Math.sqrt(lean * lean + 4 * theta * u * (1 - u));
  }

  @Override
  public double cumulative(double u, double v) {
    double sum = rest(u, v) + theta * (u + v);
    return sum > 0
        ? 2 * theta * u * v / (sum + root(u, v))
        : (sum - root(u, v)) / (2 * (theta - 1));
  }

  @Override
  public double logDensity(double u, double v) {
    return Math.log(theta * (u * v + (1 - u) * (1 - v) + theta * (u * (1 - v) + v * (1 - u))))
        - 3 * Math.log(root(u, v));
  }

  @Override
  public double conditional(double u, double v) {
    double lean = lean(u, v);
    double root = root(u, v);
    return lean > 0 ? 2 * theta * u * (1 - u) / (root * (root + lean)) : (root - lean) / (2 * root);
  }

  /** Integrates 1 - 4 ∫∫ (∂C/∂u)(∂C/∂v) from the diagonal outward, over one half of the square. */
  @Override
  public double tau() {
    if (theta < 1) {
      return -new PlackettPair(1 / theta).tau();
    }
    DoubleUnaryOperator row = v -> Integrals.outward(
        u -> conditional(u, v) * conditional(v, u), v, 0, Math.sqrt(v * (1 - v) / theta), 1e-13);
    // The substitution v = sin² a removes the square roots at the ends.
    return 1
        - 8
            * Quadrature.integrate(
                "Plackett's tau",
                a -> row.applyAsDouble(Math.pow(Math.sin(a), 2)) * Math.sin(2 * a),
                0,
                Math.PI / 2,
                1e-12);
  }
}
