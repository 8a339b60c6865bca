package org.aleator.pricing.lattices;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.lattices.ExerciseBoundary.Side;

/**
 * Prices an American put as the European one plus the interest, less dividends, that is earned
 * while the price is in the region of exercise (Kim 1990).
 *
 * <p>If dividend &lt; rate &lt; 0 that region has a lower boundary too. The two do not affect each
 * other until they meet, and with more time left than that there is no exercise (Andersen and Lake
 * 2021, "Fast American option pricing: the double-boundary case").
 */
final class AmericanPut {
  private static final int[] NODES = {12, 18, 27, 40, 60, 90, 135};
  private static final int MAX_HORIZONS = 20;

  /** Two prices in a row must agree to this share of the strike. The second is far better. */
  private static final double AGREEMENT = 1e-9;

  /** A volatility that moves the price less than this is taken as 0. */
  private static final double NEGLIGIBLE = 1e-11;

  private AmericanPut() {}

  static double price(EquivalentPut put) {
    double floor = Math.max(put.european(), put.bestForwardGain());
    double mostInterest = (Math.max(0, put.rate()) + Math.max(0, -put.dividend())) * put.maturity();
    if (!put.mayBeExercisedEarly()
        || mostInterest < NEGLIGIBLE
        || put.volatility() * Math.sqrt(put.maturity()) < NEGLIGIBLE) {
      return floor;
    }
    double last = Double.NaN;
    for (int nodes : NODES) {
      double price = put.hasTwoBoundaries() ? withTwoBoundaries(put, nodes) : withOne(put, nodes);
      if (Math.abs(price - last) <= AGREEMENT * Math.max(put.strike(), price)) {
        return Math.max(floor, price);
      }
      last = price;
    }
    throw new IllegalArgumentException(
        "the exercise boundary does not converge for these terms; use FiniteDifferences");
  }

  /** Returns NaN if the boundary's equations were not solved. */
  private static double withOne(EquivalentPut put, int nodes) {
    ExerciseBoundary upper = new ExerciseBoundary(put, Side.UPPER);
    if (!upper.solve(put.maturity(), nodes)) {
      return Double.NaN;
    } else if (logMoneyness(put) <= upper.at(put.maturity())) {
      return put.forwardGain(0);
    }
    return put.european() + premiumBelow(put, upper, put.maturity());
  }

  private static double withTwoBoundaries(EquivalentPut put, int nodes) {
    ExerciseBoundary upper = new ExerciseBoundary(put, Side.UPPER);
    ExerciseBoundary lower = new ExerciseBoundary(put, Side.LOWER);
    double maturity = put.maturity();
    if (!solveUntilTheyMeet(upper, lower, maturity, nodes)) {
      return Double.NaN;
    }
    double end = lastTime(maturity, time -> upper.at(time) > lower.at(time));
    double today = logMoneyness(put);
    if (end == maturity && today <= upper.at(end) && today >= lower.at(end)) {
      return put.forwardGain(0);
    }
    return put.european() + premiumBelow(put, upper, end) - premiumBelow(put, lower, end);
  }

  /** The upper boundary's equation has no solution soon after the two meet, so this creeps up. */
  private static boolean solveUntilTheyMeet(
      ExerciseBoundary upper, ExerciseBoundary lower, double maturity, int nodes) {
    double horizon = lastTime(maturity, time -> upper.guess(time) > lower.guess(time));
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < MAX_HORIZONS; trial++) {
      if (!upper.solve(horizon, nodes) || !lower.solve(horizon, nodes)) {
        tooLong = horizon;
        horizon = Math.max(0.8 * horizon, (tooShort + tooLong) / 2);
      } else if (horizon < maturity && upper.at(horizon) > lower.at(horizon)) {
        tooShort = horizon;
        horizon = Math.min(maturity, Math.min(1.1 * horizon, (tooShort + tooLong) / 2));
      } else {
        return true;
      }
    }
    return false;
  }

  /** Returns when a condition that holds at first ends, or the limit if it holds then. */
  private static double lastTime(double limit, DoublePredicate holds) {
    if (holds.test(limit)) {
      return limit;
    }
    double low = limit * 1e-30;
    double high = limit;
    while (high > low * (1 + 1e-7)) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Returns the value of what is earned below a boundary during the last {@code span} of time. */
  private static double premiumBelow(EquivalentPut put, ExerciseBoundary boundary, double span) {
    double today = logMoneyness(put);
    DoubleUnaryOperator integrand = t -> {
      double wait = put.maturity() - span + span * ExerciseBoundary.shareWaited(t);
      double deviation = put.volatility() * Math.sqrt(wait);
      double level = boundary.at(span * Math.pow(1 - t * t, 4));
      double d = (level - today - put.logDrift() * wait) / deviation;
      double interest = put.rate() * Math.exp(-put.rate() * wait) * StandardNormal.cumulative(d);
      double dividends = put.dividend()
          * Math.exp(today - put.dividend() * wait)
          * StandardNormal.cumulative(d - deviation);
      return (interest - dividends) * span * ExerciseBoundary.shareWaitedSlope(t);
    };
    return put.strike()
        * Quadrature.integrate("the value of early exercise", integrand, 0, 1, 1e-13);
  }

  private static double logMoneyness(EquivalentPut put) {
    return Math.log(put.spot()) - Math.log(put.strike());
  }
}
