package org.aleator.pricing.formulas;

import static org.aleator.numerics.functions.StandardNormal.cumulative;
import static org.aleator.numerics.functions.StandardNormal.density;
import static org.aleator.numerics.functions.StandardNormal.mills;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.BivariateNormal;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A price on a future date, and the undiscounted expectations that formulas are made of.
 *
 * @param forward its mean
 * @param deviation the standard deviation of its logarithm, which may be 0
 */
record LognormalPrice(double forward, double deviation) {
  /** Stands in for a deviation of 0 in a divisor. Formulas then give their limits. */
  static final double LEAST_DEVIATION = 1e-100;

  /** Keeps exp(deviation²) and the prices far out in the tails within the range of a double. */
  private static final double GREATEST_DEVIATION = 20;

  /** Returns an asset's price at a time. */
  static LognormalPrice of(BlackScholesMarket market, double time) {
    double forward = market.forward(time);
    Require.positive("the forward price", forward);
    double deviation = market.volatility() * Math.sqrt(time);
    Require.within("volatility × √maturity", deviation, 0, GREATEST_DEVIATION);
    return new LognormalPrice(forward, deviation);
  }

  /** Returns 1 for a call and -1 for a put. */
  static int sign(Right right) {
    return Objects.requireNonNull(right, "right") == Right.CALL ? 1 : -1;
  }

  /** Returns ln(a / b), accurately even if the two are close or their ratio overflows. */
  static double logRatio(double a, double b) {
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    double excess = (high - low) / low;
    double size = Double.isFinite(excess) ? Math.log1p(excess) : Math.log(high) - Math.log(low);
    return a < b ? -size : size;
  }

  /** Returns the mean payoff of a call or a put, whose strike may have either sign. */
  double payoff(Right right, double strike) {
    double mean = Math.max(0, sign(right) * (forward - strike)) + timeValue(strike);
    return strike > 0 ? Math.min(mean, right == Right.CALL ? forward : strike) : mean;
  }

  /** Returns the mean payoff of whichever of the call and the put is out of the money. */
  double timeValue(double strike) {
    double bound = Math.min(forward, strike);
    if (bound <= 0 || deviation == 0 || strike == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double h = Math.abs(logRatio(forward, strike)) / deviation;
    double t = deviation / 2;
    double density = density(h - t);
    if (t - h > 0.5) {
      return bound * (1 - density * (mills(t - h) + mills(t + h)));
    }
    return density == 0 ? 0 : bound * density * deviation * StandardNormal.millsSlope(h, t);
  }

  /** Returns Black's d₂: the price ends above the strike with probability Φ(d₂). */
  double d2(double strike) {
    return logRatio(forward, strike) / Math.max(deviation, LEAST_DEVIATION) - deviation / 2;
  }

  /** Returns the probability of ending in the money. */
  double probability(Right right, double strike) {
    return cumulative(sign(right) * d2(strike));
  }

  /** Returns the probability of ending in the money, with outcomes weighted by the price. */
  double weightedProbability(Right right, double strike) {
    return cumulative(sign(right) * (d2(strike) + deviation));
  }

  /**
   * Returns the mean payoff of an option that pays only if a standard normal variable, which has
   * this correlation with the log price, exceeds a threshold.
   */
  double payoffAbove(Right right, double strike, double threshold, double correlation) {
    int sign = sign(right);
    double d2 = d2(strike);
    double asset = BivariateNormal.probability(
        sign * (d2 + deviation), correlation * deviation - threshold, sign * correlation);
    double cash = BivariateNormal.probability(sign * d2, -threshold, sign * correlation);
    return Math.max(0, sign * (forward * asset - strike * cash));
  }
}
