package org.aleator.pricing.formulas;

import static org.aleator.numerics.functions.StandardNormal.cumulative;
import static org.aleator.numerics.functions.StandardNormal.density;

import java.util.function.ToDoubleFunction;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.contracts.FixedLookbackOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Black-Scholes prices of lookback options, from Conze and Viswanathan (1991), in a form that also
 * holds at and near rate = dividend.
 *
 * <pre>{@code
 * var call = new FloatingLookbackOption(Right.CALL, market.spot(), 1);
 * double price = LookbackFormulas.price(call, market);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class LookbackFormulas {
  private LookbackFormulas() {}

  /** Returns the price. */
  public static double price(FixedLookbackOption option, BlackScholesMarket market) {
    Right right = option.right();
    double extreme = further(right, option.extreme(), market.spot());
    double level = further(right, extreme, option.strike());
    double earned = Math.abs(level - option.strike());
    double time = option.maturity();
    double toCome =
        LognormalPrice.of(market, time).payoff(right, level) + premium(right, level, time, market);
    return market.discount(time) * (earned + toCome);
  }

  /** Returns the price. */
  public static double price(FloatingLookbackOption option, BlackScholesMarket market) {
    Right side = opposite(option.right());
    double extreme = further(side, option.extreme(), market.spot());
    double time = option.maturity();
    double european = LognormalPrice.of(market, time).payoff(option.right(), extreme);
    return market.discount(time) * (european + premium(side, extreme, time, market));
  }

  /** Returns the price and its derivatives, by differences that leave the extreme as it is. */
  public static Greeks greeks(FixedLookbackOption option, BlackScholesMarket market) {
    double extreme = further(option.right(), option.extreme(), market.spot());
    var current =
        new FixedLookbackOption(option.right(), option.strike(), extreme, option.maturity());
    return greeks(
        moved -> price(current, moved), market, option.maturity(), option.right(), extreme);
  }

  /** Returns the price and its derivatives, by differences that leave the extreme as it is. */
  public static Greeks greeks(FloatingLookbackOption option, BlackScholesMarket market) {
    Right side = opposite(option.right());
    double extreme = further(side, option.extreme(), market.spot());
    var current = new FloatingLookbackOption(option.right(), extreme, option.maturity());
    return greeks(moved -> price(current, moved), market, option.maturity(), side, extreme);
  }

  private static Greeks greeks(
      ToDoubleFunction<BlackScholesMarket> price,
      BlackScholesMarket market,
      double time,
      Right side,
      double extreme) {
    return side == Right.CALL
        ? DifferenceGreeks.within(price, market, time, 0, extreme)
        : DifferenceGreeks.within(price, market, time, extreme, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns how much more a call on the maximum, or a put on the minimum, pays on average than one
   * on the last price. The strike is at or beyond the spot.
   */
  private static double premium(Right side, double strike, double time, BlackScholesMarket market) {
    LognormalPrice law = LognormalPrice.of(market, time);
    if (law.deviation() < LognormalPrice.LEAST_DEVIATION || strike == 0) {
      return 0;
    }
    double s = law.deviation();
    int sign = LognormalPrice.sign(side);
    double h = sign * (LognormalPrice.logRatio(strike, market.spot()) / s - s / 2);
    double t = sign * market.drift() * time / s;
    double density = density(h - t);
    if (StandardNormal.cancels(h, t)) {
      return density == 0 ? 0 : law.forward() * s * density * StandardNormal.millsSlope(h, t);
    }
    double reflected =
        h + t > 0 ? density * StandardNormal.mills(h + t) : Exp.of(2 * h * t) * cumulative(-h - t);
    return law.forward() * s * Math.max(0, (cumulative(t - h) - reflected) / (2 * t));
  }

  /** Returns the higher price for a call, and the lower for a put. */
  private static double further(Right side, double a, double b) {
    return side == Right.CALL ? Math.max(a, b) : Math.min(a, b);
  }

  private static Right opposite(Right right) {
    return right == Right.CALL ? Right.PUT : Right.CALL;
  }
}
