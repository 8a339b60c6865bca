package org.aleator.pricing.formulas;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.Greeks;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Black's formula for a European option on a lognormal forward or future. For a shifted lognormal
 * model, add the shift to both forward and strike.
 *
 * <pre>{@code
 * double price = Black76.price(Right.CALL, 100, 110, 0.5, 0.03, 0.2);
 * double volatility = Black76.impliedVolatility(Right.CALL, 100, 110, 0.5, 0.03, price);
 * }</pre>
 *
 * <p>The rate only discounts, so a rate of 0 gives undiscounted prices. Prices keep their relative
 * accuracy however far the strike is from the forward.
 *
 * @since 0.2.0
 */
public final class Black76 {
  private Black76() {}

  /** Returns the price. Strike, maturity and volatility may be 0. */
  public static double price(
      Right right, double forward, double strike, double maturity, double rate, double volatility) {
    ForwardQuote quote = quote(right, forward, strike, maturity, rate);
    return quote.discount()
        * new LognormalPrice(forward, quote.deviation(volatility)).payoff(right, strike);
  }

  /**
   * Returns the price and its derivatives. Delta, gamma and vanna are in the forward; the others
   * hold it fixed, so {@code dividendRho} is 0. At the money with no variance left, gamma is
   * infinite.
   */
  public static Greeks greeks(
      Right right, double forward, double strike, double maturity, double rate, double volatility) {
    ForwardQuote quote = quote(right, forward, strike, maturity, rate);
    double s = quote.deviation(volatility);
    LognormalPrice law = new LognormalPrice(forward, s);
    double discount = quote.discount();
    double price = discount * law.payoff(right, strike);
    double delta = LognormalPrice.sign(right) * discount * law.weightedProbability(right, strike);
    double d2 = law.d2(strike);
    double density = discount * StandardNormal.density(d2 + s);
    if (density == 0) {
      return new Greeks(price, delta, 0, 0, rate * price, -maturity * price, 0, 0, 0);
    }
    double root = Math.sqrt(maturity);
    double decay = volatility == 0 ? 0 : forward * density * volatility / (2 * root);
    double vanna = density * root * (s == 0 ? 0.5 : -d2 / s);
    return new Greeks(
        price,
        delta,
        density / forward / s,
        forward * density * root,
        rate * price - decay,
        -maturity * price,
        0,
        vanna,
        -vanna * forward * root * (d2 + s));
  }

  /**
   * Returns the volatility that gives this price, as accurately as the inputs determine it. It is 0
   * at the lower bound, the discounted intrinsic value, and infinite at the upper bound, the
   * discounted forward for a call or strike for a put.
   *
   * @throws IllegalArgumentException if the price is outside those bounds
   */
  public static double impliedVolatility(
      Right right, double forward, double strike, double maturity, double rate, double price) {
    Require.positive("strike", strike);
    ForwardQuote quote = quote(right, forward, strike, maturity, rate);
    double above = quote.timeValue(price);
    double below = quote.headroom(price);
    if (above == 0 || below == 0) {
      return above == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return ImpliedDeviation.lognormal(forward, strike, above, below) / Math.sqrt(maturity);
  }

  private static ForwardQuote quote(
      Right right, double forward, double strike, double maturity, double rate) {
    Require.positive("forward", forward);
    Require.nonNegative("strike", strike);
    return new ForwardQuote(right, forward, strike, maturity, rate);
  }
}
