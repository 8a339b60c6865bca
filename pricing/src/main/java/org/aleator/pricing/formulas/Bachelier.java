package org.aleator.pricing.formulas;

import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.Greeks;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Bachelier's formula for a European option on a normally distributed forward. Forward and strike
 * may have either sign, and volatility is in their unit: 0.008 is 80 basis points a year.
 *
 * <pre>{@code
 * double price = Bachelier.price(Right.PUT, -0.005, 0.01, 2, 0.03, 0.008);
 * double volatility = Bachelier.impliedVolatility(Right.PUT, -0.005, 0.01, 2, 0.03, price);
 * }</pre>
 *
 * <p>The rate only discounts. Prices keep their relative accuracy far from the money.
 *
 * @since 0.2.0
 */
public final class Bachelier {
  private Bachelier() {}

  /** Returns the price. Maturity and volatility may be 0. */
  public static double price(
      Right right, double forward, double strike, double maturity, double rate, double volatility) {
    return greeks(right, forward, strike, maturity, rate, volatility).price();
  }

  /** Returns the price and its derivatives, which are defined as in {@link Black76#greeks}. */
  public static Greeks greeks(
      Right right, double forward, double strike, double maturity, double rate, double volatility) {
    ForwardQuote quote = new ForwardQuote(right, forward, strike, maturity, rate);
    double s = quote.deviation(volatility);
    double discount = quote.discount();
    double d = forward == strike ? 0 : (forward - strike) / s;
    int sign = LognormalPrice.sign(right);
    double price = discount * quote.intrinsic();
    double delta = sign * discount * StandardNormal.cumulative(sign * d);
    double density = discount * StandardNormal.density(d);
    if (density == 0) {
      return new Greeks(price, delta, 0, 0, rate * price, -maturity * price, 0, 0, 0);
    }
    price += s * density * StandardNormal.millsSlope(Math.abs(d));
    double root = Math.sqrt(maturity);
    double decay = volatility == 0 ? 0 : density * volatility / (2 * root);
    double vanna = d == 0 ? 0 : -density * d / volatility;
    return new Greeks(
        price,
        delta,
        density / s,
        density * root,
        rate * price - decay,
        -maturity * price,
        0,
        vanna,
        -vanna * root * d);
  }

  /**
   * Returns the normal volatility that gives this price, as accurately as the inputs determine it.
   * It is 0 at the lower bound, the discounted intrinsic value. There is no upper bound.
   *
   * @throws IllegalArgumentException if the price is below that bound
   */
  public static double impliedVolatility(
      Right right, double forward, double strike, double maturity, double rate, double price) {
    ForwardQuote quote = new ForwardQuote(right, forward, strike, maturity, rate);
    double timeValue = quote.timeValue(price) / quote.discount();
    return timeValue == 0
        ? 0
        : ImpliedDeviation.normal(Math.abs(forward - strike), timeValue) / Math.sqrt(maturity);
  }
}
