package org.aleator.pricing.formulas;

import static org.aleator.pricing.formulas.StandardNormal.cumulative;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.Exp;

/**
 * The joint distribution of two standard normal variables, to about 1e-15. From Genz, "Numerical
 * computation of rectangular bivariate and trivariate normal and t probabilities" (2004).
 */
final class BivariateNormal {
  private static final String NAME = "the bivariate normal integral";
  private static final double TOLERANCE = 1e-15;

  /** From here on, Genz integrates from a correlation of 1 rather than from 0. */
  private static final double HIGH_CORRELATION = 0.925;

  /** Beyond this many deviations, a tail holds less than 1e-88. */
  private static final double FAR = 20;

  private BivariateNormal() {}

  /** Returns the probability that one variable is below h and the other below k. */
  static double probability(double h, double k, double correlation) {
    double most = cumulative(Math.min(h, k));
    if (Math.abs(h) > FAR || Math.abs(k) > FAR) {
      return cumulative(h) * cumulative(k);
    }
    double value;
    if (correlation >= HIGH_CORRELATION) {
      value = most - shortfall(h, k, correlation);
    } else if (correlation <= -HIGH_CORRELATION) {
      value = Math.max(0, most - cumulative(-Math.max(h, k))) + shortfall(h, -k, -correlation);
    } else {
      value = cumulative(h) * cumulative(k) + excess(h, k, correlation);
    }
    return Math.max(0, Math.min(most, value));
  }

  /** Returns the probability less its value for independent variables. */
  private static double excess(double h, double k, double correlation) {
    DoubleUnaryOperator integrand = angle -> {
      double sine = Math.sin(angle);
      return Exp.of((h * k * sine - (h * h + k * k) / 2) / (1 - sine * sine));
    };
    return Quadrature.integrate(NAME, integrand, 0, Math.asin(correlation), TOLERANCE)
        / (2 * Math.PI);
  }

  /**
   * Returns the probability at a correlation of 1 less that at this one. The integrand has a steep
   * factor exp(-b²/2x²), so the first three Taylor terms of its other factor are integrated
   * exactly.
   */
  private static double shortfall(double h, double k, double correlation) {
    if (correlation >= 1) {
      return 0;
    }
    double a = Math.sqrt((1 - correlation) * (1 + correlation));
    double b = Math.abs(h - k);
    double c = (4 - h * k) / 8;
    double d = (12 - h * k) / 16;
    double edge = Exp.of(-(b * b / (a * a) + h * k) / 2);
    double constant = a * edge * StandardNormal.millsSlope(b / a);
    double quadratic = (a * a * a * edge - b * b * constant) / 3;
    double quartic = (a * a * a * a * a * edge - b * b * quadratic) / 5;
    DoubleUnaryOperator remainder = x -> {
      double square = x * x;
      double root = Math.sqrt(1 - square);
      double smooth = Exp.of(-h * k * square / (2 * (1 + root) * (1 + root))) / root;
      return Exp.of(-(b * b / square + h * k) / 2) * (smooth - 1 - c * square * (1 + d * square));
    };
    double rest = Quadrature.integrate(NAME, remainder, 0, a, TOLERANCE);
    return (constant + c * (quadratic + d * quartic) + rest) / (2 * Math.PI);
  }
}
