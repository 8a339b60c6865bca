package org.aleator.pricing.formulas;

import org.aleator.pricing.Greeks;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.DoubleBarrierOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Black-Scholes prices of options with one or two barriers, from Reiner and Rubinstein (1991) and
 * Kunitomo and Ikeda (1992).
 *
 * <pre>{@code
 * var call = new BarrierOption(BarrierOption.Kind.DOWN_OUT, Right.CALL, 100, 90, 0, 1);
 * double price = BarrierFormulas.price(call, market);
 * }</pre>
 *
 * <p>If the spot is at or beyond a barrier, an in option is a European one, and an out option is
 * worth its rebate, paid at once.
 *
 * @since 0.2.0
 */
public final class BarrierFormulas {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private BarrierFormulas() {}

  /** Returns the price, with the rebate. */
  public static double price(BarrierOption option, BlackScholesMarket market) {
    double time = option.maturity();
    boolean in = option.kind().isIn();
    if (option.isTouchedAt(market.spot())) {
      return in ? european(option.right(), option.strike(), time, market) : option.rebate();
    }
    WatchedReturn path = option.kind().isUp()
        ? watch(market, time, 0, option.barrier())
        : watch(market, time, option.barrier(), NONE);
    double price = value(path, in, option.right(), option.strike(), time, market);
    if (option.rebate() == 0) {
      return price;
    }
    double unitRebate = in
        ? market.discount(time) * path.probability(false, -NONE, NONE)
        : Math.max(0, path.paymentAtTouch(market.rate() * time));
    return price + option.rebate() * unitRebate;
  }

  /** Returns the price. */
  public static double price(DoubleBarrierOption option, BlackScholesMarket market) {
    double time = option.maturity();
    boolean in = option.kind() == DoubleBarrierOption.Kind.IN;
    if (option.isTouchedAt(market.spot())) {
      return in ? european(option.right(), option.strike(), time, market) : 0;
    }
    WatchedReturn path = watch(market, time, option.lower(), option.upper());
    return value(path, in, option.right(), option.strike(), time, market);
  }

  /** Returns the price and its derivatives, by differences on the spot's side of the barrier. */
  public static Greeks greeks(BarrierOption option, BlackScholesMarket market) {
    double barrier = option.barrier();
    boolean touched = option.isTouchedAt(market.spot());
    if (touched && !option.kind().isIn()) {
      return new Greeks(option.rebate(), 0, 0, 0, 0, 0, 0, 0, 0);
    }
    boolean below = option.kind().isUp() != touched;
    return DifferenceGreeks.within(
        moved -> price(option, moved),
        market,
        option.maturity(),
        below ? 0 : barrier,
        below ? barrier : NONE);
  }

  /** Returns the price and its derivatives, by differences on the spot's side of the barriers. */
  public static Greeks greeks(DoubleBarrierOption option, BlackScholesMarket market) {
    double low = option.lower();
    double high = option.upper();
    if (market.spot() <= low) {
      high = low;
      low = 0;
    } else if (market.spot() >= high) {
      low = high;
      high = NONE;
    }
    return DifferenceGreeks.within(
        moved -> price(option, moved), market, option.maturity(), low, high);
  }

  private static WatchedReturn watch(
      BlackScholesMarket market, double time, double lower, double upper) {
    double deviation = LognormalPrice.of(market, time).deviation();
    return new WatchedReturn(
        market.drift() * time - deviation * deviation / 2,
        Math.max(deviation, LognormalPrice.LEAST_DEVIATION),
        LognormalPrice.logRatio(lower, market.spot()),
        LognormalPrice.logRatio(upper, market.spot()));
  }

  /** Returns the value of an option that pays only if a barrier is touched, or only if none is. */
  private static double value(
      WatchedReturn path,
      boolean touched,
      Right right,
      double strike,
      double time,
      BlackScholesMarket market) {
    double level = LognormalPrice.logRatio(strike, market.spot());
    double from = right == Right.CALL ? level : -NONE;
    double to = right == Right.CALL ? NONE : level;
    double gain = market.forward(time) * path.weighted().probability(touched, from, to)
        - strike * path.probability(touched, from, to);
    return market.discount(time) * Math.max(0, LognormalPrice.sign(right) * gain);
  }

  private static double european(
      Right right, double strike, double time, BlackScholesMarket market) {
    return market.discount(time) * LognormalPrice.of(market, time).payoff(right, strike);
  }
}
