package org.aleator.pricing.market;

import java.io.Serializable;
import org.aleator.numerics.Require;

/**
 * One asset with a lognormal price. Rates are flat and continuously compounded, and may be
 * negative.
 *
 * <pre>{@code
 * BlackScholesMarket market = new BlackScholesMarket(100, 0.05, 0.02, 0.2);
 * double forward = market.forward(1);
 * }</pre>
 *
 * @param spot the price today
 * @param rate the interest rate
 * @param dividend the dividend yield, or a currency's foreign rate; for a future, the interest rate
 * @param volatility the standard deviation of the log return over a year; may be 0
 * @since 0.2.0
 */
public record BlackScholesMarket(double spot, double rate, double dividend, double volatility)
    implements Serializable {
  /** Checks the data. */
  public BlackScholesMarket {
    Require.positive("spot", spot);
    Require.finite("rate", rate);
    Require.finite("dividend", dividend);
    Require.nonNegative("volatility", volatility);
  }

  /** Returns the rate less the dividend yield, at which the forward price grows. */
  public double drift() {
    return rate - dividend;
  }

  /** Returns the forward price for delivery at this time. */
  public double forward(double time) {
    Require.within("dividend × time", dividend * time, -100, 100);
    Require.within("rate × time", rate * time, -100, 100);
    return spot * StrictMath.exp(drift() * time);
  }

  /** Returns today's value of 1 paid at this time. */
  public double discount(double time) {
    Require.within("rate × time", rate * time, -100, 100);
    return StrictMath.exp(-rate * time);
  }

  /** Returns this market with another spot. */
  public BlackScholesMarket withSpot(double newSpot) {
    return new BlackScholesMarket(newSpot, rate, dividend, volatility);
  }

  /** Returns this market with another interest rate. */
  public BlackScholesMarket withRate(double newRate) {
    return new BlackScholesMarket(spot, newRate, dividend, volatility);
  }

  /** Returns this market with another dividend yield. */
  public BlackScholesMarket withDividend(double newDividend) {
    return new BlackScholesMarket(spot, rate, newDividend, volatility);
  }

  /** Returns this market with another volatility. */
  public BlackScholesMarket withVolatility(double newVolatility) {
    return new BlackScholesMarket(spot, rate, dividend, newVolatility);
  }
}
