package org.aleator.pricing.formulas;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;

/**
 * The Black-Scholes price of a European option, its Greeks and its implied volatility. Prices keep
 * their relative accuracy however far the strike is from the spot.
 *
 * <pre>{@code
 * EuropeanOption call = EuropeanOption.call(110, 0.5);
 * double price = BlackScholes.price(call, new BlackScholesMarket(100, 0.05, 0.02, 0.2));
 * double volatility = BlackScholes.impliedVolatility(call, 100, 0.05, 0.02, price);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class BlackScholes {
  private BlackScholes() {}

  /**
   * The derivatives of second and third order that {@link Greeks} leaves out. Time is that which
   * passes, as for theta.
   *
   * @param charm ∂delta/∂time
   * @param veta ∂vega/∂time
   * @param speed ∂gamma/∂spot
   * @param zomma ∂gamma/∂volatility
   * @param color ∂gamma/∂time
   * @param ultima ∂volga/∂volatility
   */
  public record HigherGreeks(
      double charm, double veta, double speed, double zomma, double color, double ultima)
      implements Serializable {}

  /** Returns the price. */
  public static double price(EuropeanOption option, BlackScholesMarket market) {
    double time = option.maturity();
    return Black76.price(
        option.right(),
        market.forward(time),
        option.strike(),
        time,
        market.rate(),
        market.volatility());
  }

  /** Returns the price and its derivatives. At the money with no volatility, gamma is infinite. */
  public static Greeks greeks(EuropeanOption option, BlackScholesMarket market) {
    double time = option.maturity();
    double forward = market.forward(time);
    double growth = forward / market.spot();
    Greeks black = Black76.greeks(
        option.right(), forward, option.strike(), time, market.rate(), market.volatility());
    double holding = forward * black.delta();
    double loan = LognormalPrice.sign(option.right())
        * option.strike()
        * market.discount(time)
        * law(option, market).probability(option.right(), option.strike());
    return new Greeks(
        black.price(),
        growth * black.delta(),
        growth * growth * black.gamma(),
        black.vega(),
        market.dividend() * holding
            - market.rate() * loan
            - black.vega() * market.volatility() / (2 * time),
        time * loan,
        -time * holding,
        growth * black.vanna(),
        black.volga());
  }

  /** Returns further derivatives, up to the third order. The volatility must be positive. */
  public static HigherGreeks higherGreeks(EuropeanOption option, BlackScholesMarket market) {
    double volatility = market.volatility();
    Require.positive("volatility", volatility);
    Greeks greeks = greeks(option, market);
    double dividend = market.dividend();
    if (greeks.vega() == 0) {
      return new HigherGreeks(dividend * greeks.delta(), 0, 0, 0, 0, 0);
    }
    double time = option.maturity();
    LognormalPrice law = law(option, market);
    double s = law.deviation();
    double d2 = law.d2(option.strike());
    double d1 = d2 + s;
    double gamma = greeks.gamma();
    double d1PerYear = market.drift() / s - d2 / (2 * time);
    double densityGrowth = dividend + d1 * d1PerYear;
    return new HigherGreeks(
        dividend * greeks.delta() - gamma * market.spot() * s * d1PerYear,
        greeks.vega() * (densityGrowth - 1 / (2 * time)),
        -gamma / market.spot() * (1 + d1 / s),
        gamma * (d1 * d2 - 1) / volatility,
        gamma * (densityGrowth + 1 / (2 * time)),
        greeks.vega() * (d1 * d2 * (d1 * d2 - 1) - d1 * d1 - d2 * d2) / volatility / volatility);
  }

  /**
   * Returns the volatility that gives this price, with the limits of
   * {@link Black76#impliedVolatility}.
   *
   * @throws IllegalArgumentException if the price is outside its bounds
   */
  public static double impliedVolatility(
      EuropeanOption option, double spot, double rate, double dividend, double price) {
    double time = option.maturity();
    double forward = new BlackScholesMarket(spot, rate, dividend, 0).forward(time);
    return Black76.impliedVolatility(option.right(), forward, option.strike(), time, rate, price);
  }

  private static LognormalPrice law(EuropeanOption option, BlackScholesMarket market) {
    double time = option.maturity();
    return new LognormalPrice(market.forward(time), market.volatility() * Math.sqrt(time));
  }
}
