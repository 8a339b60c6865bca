package org.aleator.generators.foreign;

import static org.aleator.generators.foreign.RoundedMath.exp;
import static org.aleator.generators.foreign.RoundedMath.log;
import static org.aleator.generators.foreign.RoundedMath.pow;

/** NumPy's gamma and beta values. The order of operations fixes their last bits. */
final class NumPyGamma {
  /** With both shapes below this, NumPy treats the beta law as a coin toss. */
  private static final double COIN_SHAPE = 3e-103;

  private NumPyGamma() {}

  static double gamma(NumPyBits bits, double shape) {
    if (shape > 1) {
      return cubedNormal(bits, shape);
    }
    if (shape == 1) {
      return NumPyZiggurat.exponential(bits);
    }
    return shape == 0 ? 0 : smallShape(bits, shape);
  }

  static double beta(NumPyBits bits, double a, double b) {
    if (a > 1 || b > 1) {
      double first = gamma(bits, a);
      return first / (first + gamma(bits, b));
    }
    if (Math.max(a, b) < COIN_SHAPE) {
      return (a + b) * bits.nextDouble() < a ? 1 : 0;
    }
    return powersOfUniforms(bits, a, b);
  }

  /** Marsaglia and Tsang, 2000, A simple method for generating gamma variables. */
  private static double cubedNormal(NumPyBits bits, double shape) {
    double centre = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * centre);
    while (true) {
      double z = NumPyZiggurat.normal(bits);
      double root = 1 + spread * z;
      if (root > 0) {
        double cube = root * root * root;
        double square = z * z;
        double u = bits.nextDouble();
        if (u < 1 - 0.0331 * square * square
            || log(u) < square / 2 + centre * (1 - cube + log(cube))) {
          return centre * cube;
        }
      }
    }
  }

  /** Rejection from a power law near 0 and an exponential tail, both in x^shape. */
  private static double smallShape(NumPyBits bits, double shape) {
    while (true) {
      double u = bits.nextDouble();
      double allowance = NumPyZiggurat.exponential(bits);
      boolean inTail = u > 1 - shape;
      double depth = inTail ? -log((1 - u) / shape) : 0;
      double x = pow(inTail ? 1 - shape + shape * depth : u, 1 / shape);
      if (x <= allowance + depth) {
        return x;
      }
    }
  }

  /** Jöhnk's method (1964), which turns to logarithms when a power underflows. */
  private static double powersOfUniforms(NumPyBits bits, double a, double b) {
    double u;
    double v;
    double x;
    double y;
    do {
      u = bits.nextDouble();
      v = bits.nextDouble();
      x = pow(u, 1 / a);
      y = pow(v, 1 / b);
    } while (x + y > 1 || u + v == 0);
    if (x > 0 && y > 0) {
      return x / (x + y);
    }
    double logOdds = log(u) / a - log(v) / b;
    return exp(Math.min(logOdds, 0) - StrictMath.log1p(exp(-Math.abs(logOdds))));
  }
}
