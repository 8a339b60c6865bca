package org.aleator.pricing.surrogates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;

/**
 * The 8 maturities by 11 strikes at which a network gives volatilities, and the polynomial through
 * them. Stored networks depend on every constant here.
 *
 * <p>The maturities are Chebyshev points in ln(maturity). The strikes are Chebyshev points on a
 * scale that is stretched where a smile bends most: a little above the forward, and more narrowly
 * at short maturities. Evenly spaced strikes miss that bend by up to a volatility point.
 */
final class SurfaceGrid {
  static final double LEAST_MATURITY = 0.1;
  static final double GREATEST_MATURITY = 2;

  /** Moneyness is the strike divided by the forward. */
  static final double LEAST_MONEYNESS = 0.5;

  static final double GREATEST_MONEYNESS = 1.5;

  private static final double[] MATURITY_NODES = chebyshev(8);
  private static final double[] STRIKE_NODES = chebyshev(11);
  static final int POINTS = MATURITY_NODES.length * STRIKE_NODES.length;

  private static final double LOG_MATURITY_SPAN =
      StrictMath.log(GREATEST_MATURITY / LEAST_MATURITY);

  /** The middle and the half width of the bend in ln(moneyness), at a maturity of 1. */
  private static final double BEND = 0.08;

  private static final double BEND_WIDTH = 0.07;

  /** Lets in an edge that was missed by rounding. */
  private static final double SLACK = 1 + 1e-9;

  private SurfaceGrid() {}

  /** Returns the maturity of each point. */
  static double[] maturities() {
    return IntStream.range(0, POINTS).mapToDouble(SurfaceGrid::maturity).toArray();
  }

  /** Returns ln(strike / forward) of each point. */
  static double[] logMoneyness() {
    return IntStream.range(0, POINTS).mapToDouble(SurfaceGrid::logMoneyness).toArray();
  }

  /** Returns the maturity that lies a share of the way across the grid, in logarithms. */
  static double maturityAt(double share) {
    return LEAST_MATURITY * StrictMath.exp(share * LOG_MATURITY_SPAN);
  }

  static boolean covers(double maturity, double moneyness) {
    return maturity * SLACK >= LEAST_MATURITY
        && maturity <= GREATEST_MATURITY * SLACK
        && moneyness * SLACK >= LEAST_MONEYNESS
        && moneyness <= GREATEST_MONEYNESS * SLACK;
  }

  /** Returns the weight of each point's volatility in that of an option, which errors name. */
  static double[] weights(String name, double maturity, double moneyness) {
    if (!covers(maturity, moneyness)) {
      throw new IllegalArgumentException(name + " has a maturity of " + (float) maturity
          + " and a strike of " + (float) moneyness
          + " times the forward, but a surrogate covers only"
          + " maturities from " + LEAST_MATURITY + " to " + Require.plain(GREATEST_MATURITY)
          + " years and strikes from " + LEAST_MONEYNESS + " to " + GREATEST_MONEYNESS
          + " times the forward; leave out such options, or use the model without a surrogate");
    }
    double low = stretch(maturity, LEAST_MONEYNESS);
    double high = stretch(maturity, GREATEST_MONEYNESS);
    double[] byStrike = lagrange(STRIKE_NODES, (stretch(maturity, moneyness) - low) / (high - low));
    double[] byMaturity =
        lagrange(MATURITY_NODES, StrictMath.log(maturity / LEAST_MATURITY) / LOG_MATURITY_SPAN);
    double[] weights = new double[POINTS];
    Arrays.setAll(weights, i -> byMaturity[i / byStrike.length] * byStrike[i % byStrike.length]);
    return weights;
  }

  /** Returns an option's volatility from its {@link #weights} and the points' volatilities. */
  static double interpolate(double[] weights, double[] volatilities) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += weights[i] * volatilities[i];
    }
    return sum;
  }

  private static double maturity(int point) {
    return maturityAt(MATURITY_NODES[point / STRIKE_NODES.length]);
  }

  private static double logMoneyness(int point) {
    double maturity = maturity(point);
    double low = stretch(maturity, LEAST_MONEYNESS);
    double high = stretch(maturity, GREATEST_MONEYNESS);
    double stretched = low + (high - low) * STRIKE_NODES[point % STRIKE_NODES.length];
    return (BEND + BEND_WIDTH * StrictMath.sinh(stretched)) * Math.sqrt(Math.sqrt(maturity));
  }

  private static double stretch(double maturity, double moneyness) {
    double x = (StrictMath.log(moneyness) / Math.sqrt(Math.sqrt(maturity)) - BEND) / BEND_WIDTH;
    return StrictMath.log(x + Math.sqrt(x * x + 1));
  }

  /** Returns the Chebyshev points from 0 to 1, ends included. */
  private static double[] chebyshev(int count) {
    double[] nodes = new double[count];
    Arrays.setAll(nodes, i -> (1 - StrictMath.cos(Math.PI * i / (count - 1))) / 2);
    return nodes;
  }

  private static double[] lagrange(double[] nodes, double x) {
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      weights[i] = 1;
      for (int j = 0; j < nodes.length; j++) {
        weights[i] *= j == i ? 1 : (x - nodes[j]) / (nodes[i] - nodes[j]);
      }
    }
    return weights;
  }
}
