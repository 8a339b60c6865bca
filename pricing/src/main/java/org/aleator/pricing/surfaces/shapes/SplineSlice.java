package org.aleator.pricing.surfaces.shapes;

import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/**
 * A natural cubic spline through total variances, with no growth. A wing that rises goes on
 * straight, and one that falls levels off at half its last variance.
 */
public final class SplineSlice implements Smile, Serializable {
  private static final long serialVersionUID = 1;

  private final double[] knots;

  /** The coefficients of each piece, from the constant up. */
  private final double[][] cubics;

  /** Takes at least one point, in order of log moneyness. */
  public SplineSlice(double[] logMoneyness, double[] variances) {
    knots = logMoneyness.clone();
    if (knots.length > 2) {
      cubics = Arrays.stream(
              new SplineInterpolator().interpolate(knots, variances).getPolynomials())
          .map(piece -> Arrays.copyOf(piece.getCoefficients(), 4))
          .toArray(double[][]::new);
    } else {
      double slope = knots.length == 1 ? 0 : (variances[1] - variances[0]) / (knots[1] - knots[0]);
      cubics = new double[][] {{variances[0], slope, 0, 0}};
    }
  }

  @Override
  public VariancePoint at(double logMoneyness) {
    double inside = Math.max(knots[0], Math.min(knots[knots.length - 1], logMoneyness));
    int found = Arrays.binarySearch(knots, inside);
    int piece = Math.min(cubics.length - 1, Math.max(0, found < 0 ? -found - 2 : found));
    double[] c = cubics[piece];
    double x = inside - knots[piece];
    double variance = c[0] + x * (c[1] + x * (c[2] + x * c[3]));
    double slope = c[1] + x * (2 * c[2] + 3 * x * c[3]);
    double change = slope * (logMoneyness - inside);
    if (change >= 0) {
      double curvature = inside == logMoneyness ? 2 * c[2] + 6 * x * c[3] : 0;
      return new VariancePoint(logMoneyness, variance + change, slope, curvature, 0);
    }
    double room = variance / 2;
    double share = StrictMath.tanh(change / room);
    double damped = slope * (1 - share * share);
    return new VariancePoint(
        logMoneyness, variance + room * share, damped, -2 * share * damped * slope / room, 0);
  }

  @Override
  public double[] bends() {
    return knots.clone();
  }

  @Override
  public double wingSlope(int side) {
    return Math.max(0, side * at(knots[side < 0 ? 0 : knots.length - 1]).slope());
  }
}
