package org.aleator.processes.estimation.diffusions;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.functions.Exp;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Normal steps with the exact mean and variance of a diffusion whose drift is linear and whose
 * squared noise q is quadratic. If the drift's slope is b, the mean m and the variance V obey m′ =
 * drift(m) and V′ = q(m) + (2b + q″/2) V.
 */
final class PolynomialMoments implements StepDensity {
  /** The share of its size by which rounding may take a coefficient off its polynomial. */
  private static final double ROUNDING = 1e-9;

  private static final int TAYLOR_TERMS = 16;

  private final Parabola drift;
  private final Parabola variance;
  private final double span;
  private final double[] integrals;

  /** value + slope (x - centre) + bend (x - centre)². */
  private record Parabola(double centre, double value, double slope, double bend) {
    double at(double x) {
      return value + (x - centre) * (slope + (x - centre) * bend);
    }
  }

  /**
   * Reads the polynomials from the coefficients between two values.
   *
   * @throws IllegalArgumentException if they are not such polynomials
   */
  PolynomialMoments(Coefficients equation, double lowest, double highest, double dt) {
    drift = fit(x -> equation.drift().at(0, x), lowest, highest, false);
    variance = fit(x -> Math.pow(equation.noise().at(0, x), 2), lowest, highest, true);
    double b = drift.slope();
    span = Exp.decayIntegral(-b, dt);
    integrals = dividedDifferences(0, (2 * b + variance.bend()) * dt, b * dt, 2 * b * dt);
    for (int k = 1; k < integrals.length; k++) {
      integrals[k] *= Math.pow(dt, k);
    }
  }

  @Override
  public double log(double time, double from, double to) {
    double speed = drift.at(from);
    double slope = variance.slope() + 2 * variance.bend() * (from - variance.centre());
    return StepDensity.normal(
        to - from - speed * span,
        variance.at(from) * integrals[1]
            + speed * (slope * integrals[2] + 2 * variance.bend() * speed * integrals[3]));
  }

  private static Parabola fit(DoubleUnaryOperator f, double lowest, double highest, boolean bent) {
    double centre = (lowest + highest) / 2;
    double reach = (highest - lowest) / 2;
    double low = f.applyAsDouble(lowest);
    double middle = f.applyAsDouble(centre);
    double high = f.applyAsDouble(highest);
    Parabola parabola = new Parabola(
        centre,
        middle,
        (high - low) / (2 * reach),
        bent ? (high - 2 * middle + low) / (2 * reach * reach) : 0);
    double size = Math.abs(low) + Math.abs(middle) + Math.abs(high);
    for (double x : new double[] {centre - 0.6 * reach, centre + 0.4 * reach}) {
      if (Math.abs(f.applyAsDouble(x) - parabola.at(x)) > ROUNDING * size) {
        throw new IllegalArgumentException("exact moments need a linear drift and a noise whose"
            + " square is quadratic, for any value of the free parameters; fit this model by its"
            + " likelihood, with Kessler's density if the steps should be normal");
      }
    }
    return parabola;
  }

  /**
   * Returns exp's divided differences at the first 1, 2, … nodes, which may coincide. They are the
   * first row of the exponential of a bidiagonal matrix (Opitz 1964).
   */
  private static double[] dividedDifferences(double... nodes) {
    RealMatrix matrix = MatrixUtils.createRealDiagonalMatrix(nodes);
    for (int k = 1; k < nodes.length; k++) {
      matrix.setEntry(k - 1, k, 1);
    }
    int halvings = Math.getExponent(matrix.getNorm1()) + 2;
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(nodes.length);
    RealMatrix exponential = identity;
    for (int k = TAYLOR_TERMS; k > 0; k--) {
      exponential =
          identity.add(matrix.multiply(exponential).scalarMultiply(Math.scalb(1.0 / k, -halvings)));
    }
    for (int k = 0; k < halvings; k++) {
      exponential = exponential.multiply(exponential);
    }
    return exponential.getRow(0);
  }
}
