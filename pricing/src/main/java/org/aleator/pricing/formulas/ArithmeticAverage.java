package org.aleator.pricing.formulas;

import java.util.Arrays;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The law of a sum of lognormal prices, by Carverhill and Clewlow's (1990) recursion.
 *
 * <p>With Rᵢ the growth over period i, the sum is spot × R₁(1 + R₂(1 + …)). Working outwards, the
 * logarithm of each bracket is a normal variable plus ln(1 + exp) of the one before. Its law is
 * held as masses on an even grid. Every integrand is smooth and as wide as the grid's spacing or
 * wider, so the trapezoidal rule is exact to rounding and nothing is interpolated.
 */
final class ArithmeticAverage {
  /** With this many points to a deviation, the trapezoidal rule errs by exp(-2π² 1.35²) = 2e-16. */
  private static final double POINTS_PER_DEVIATION = 1.35;

  /** Resolves the bend of ln(1 + exp), whose singularities are π from the real line. */
  private static final double WIDEST_SPACING = 0.25;

  /** Where a normal density is cut off, in deviations. */
  private static final double REACH = 8.6;

  private static final double NEGLIGIBLE_MASS = 1e-20;
  private static final double MAX_POINTS = 2e6;

  /** Multiplications, which take a few seconds in all. */
  private static final double MAX_WORK = 2e9;

  /** The logarithm of the bracket at each point, and its probability. */
  private double[] points = {0};

  private double[] masses = {1};
  private double work;

  private ArithmeticAverage() {}

  /**
   * Returns the mean payoff of a put on the average over increasing dates, at a volatility above 0.
   */
  static double meanPut(double strike, double[] fixings, BlackScholesMarket market) {
    double share = market.spot() / fixings.length;
    int first = fixings[0] == 0 ? 1 : 0;
    double rest = strike - first * share;
    if (first == fixings.length) {
      return Math.max(0, rest);
    }
    ArithmeticAverage sum = new ArithmeticAverage();
    double volatility = market.volatility();
    for (int i = fixings.length - 1; i > first; i--) {
      double period = fixings[i] - fixings[i - 1];
      double next = fixings[i - 1] - (i == 1 ? 0 : fixings[i - 2]);
      // The next integrand is a product of two bells, one from each period.
      double width = volatility / Math.sqrt(1 / period + 1 / next);
      sum.prepend(
          (market.drift() - volatility * volatility / 2) * period,
          volatility * Math.sqrt(period),
          Math.min(WIDEST_SPACING, width / POINTS_PER_DEVIATION));
    }
    double forward = market.forward(fixings[first]) / fixings.length;
    double deviation = volatility * Math.sqrt(fixings[first]);
    double put = 0;
    for (int j = 0; j < sum.points.length; j++) {
      LognormalPrice average = new LognormalPrice(forward * Exp.of(sum.points[j]), deviation);
      put += sum.masses[j] * average.payoff(Right.PUT, rest);
    }
    return put / Arrays.stream(sum.masses).sum();
  }

  /** Replaces the bracket B by 1 + R B, where ln R is normal. */
  private void prepend(double mean, double deviation, double spacing) {
    double reach = Math.ceil(REACH * deviation / spacing) + 1;
    double size = (points[points.length - 1] - points[0]) / spacing + 2 * reach + 3;
    work += 2 * reach * points.length;
    if (!(size <= MAX_POINTS && work <= MAX_WORK)) {
      throw new IllegalArgumentException(
          "the fixings are too many or too close together to integrate; merge close"
              + " ones, use a continuous average, or price by simulation");
    }
    double[] spread = new double[(int) size];
    for (int j = 0; j < points.length; j++) {
      double centre = Math.max(0, points[j] - points[0]) / spacing + reach;
      addBell(
          spread,
          masses[j],
          Math.min(centre, spread.length - reach - 2),
          (int) reach,
          spacing / deviation);
    }
    int from = 0;
    int to = spread.length;
    while (spread[from] < NEGLIGIBLE_MASS) {
      from++;
    }
    while (spread[to - 1] < NEGLIGIBLE_MASS) {
      to--;
    }
    double origin = points[0] + mean + (from - reach) * spacing;
    masses = Arrays.copyOfRange(spread, from, to);
    points = new double[masses.length];
    Arrays.setAll(points, j -> Logs.log1pExp(origin + j * spacing));
  }

  /**
   * Spreads a mass as a normal density, whose ratios between neighbours are a geometric sequence.
   */
  private static void addBell(double[] grid, double mass, double centre, int reach, double step) {
    int middle = (int) Math.round(centre);
    double offset = (middle - centre) * step;
    double shrink = Exp.of(-step * step);
    double upRatio = Exp.of(-step * (step / 2 + offset));
    double downRatio = shrink / upRatio;
    double up = mass * step * StandardNormal.density(offset);
    double down = up;
    grid[middle] += up;
    for (int k = 1; k <= reach; k++) {
      up *= upRatio;
      down *= downRatio;
      grid[middle + k] += up;
      grid[middle - k] += down;
      upRatio *= shrink;
      downRatio *= shrink;
    }
  }
}
