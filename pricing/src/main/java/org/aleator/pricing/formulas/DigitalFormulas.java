package org.aleator.pricing.formulas;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.Supershare;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Black-Scholes prices of digital options, from Reiner and Rubinstein (1991).
 *
 * <pre>{@code
 * double price = DigitalFormulas.price(new Supershare(90, 110, 0.25), market);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class DigitalFormulas {
  private DigitalFormulas() {}

  /** Returns the price, which for a gap option may be negative. */
  public static double price(DigitalOption option, BlackScholesMarket market) {
    LognormalPrice law = LognormalPrice.of(market, option.maturity());
    Right right = option.right();
    double strike = option.strike();
    double probability = law.probability(right, strike);
    double mean = switch (option.kind()) {
      case CASH -> option.amount() * probability;
      case ASSET -> law.forward() * law.weightedProbability(right, strike);
      case GAP ->
        law.payoff(right, strike)
            + LognormalPrice.sign(right) * (strike - option.amount()) * probability;
    };
    return market.discount(option.maturity()) * mean;
  }

  /** Returns the price and its exact derivatives. At the strike, some variance must be left. */
  public static Greeks greeks(DigitalOption option, BlackScholesMarket market) {
    double time = option.maturity();
    LognormalPrice law = LognormalPrice.of(market, time);
    double s = law.deviation();
    double strike = option.strike();
    if (law.forward() == strike) {
      Require.positive("for Greeks at the strike, volatility × √maturity", s);
    }
    int sign = LognormalPrice.sign(option.right());
    double shares = switch (option.kind()) {
      case CASH -> 0;
      case ASSET -> 1;
      case GAP -> sign;
    };
    double discount = market.discount(time);
    double price = price(option, market);
    double d2 = law.d2(strike);
    double d1 = d2 + s;
    double density = sign * discount * StandardNormal.density(d2);
    // First is spot × delta, and second is spot² × gamma. The other Greeks follow from these two,
    // as they do for any payoff on one date.
    double first =
        shares * discount * law.forward() * law.weightedProbability(option.right(), strike);
    double second = 0;
    double vanna = 0;
    double volga = 0;
    double spot = market.spot();
    if (density != 0) {
      double jump = 2 * option.payoff(strike) * density / s;
      first += jump;
      second = (shares * strike * density - jump * d1) / s;
      vanna = -Math.sqrt(time) * (d2 * second + jump / s) / spot;
      volga = time * (d1 * d2 * second + jump * (d1 + d2) / s);
    }
    double volatility = market.volatility();
    return new Greeks(
        price,
        first / spot,
        second / spot / spot,
        volatility * time * second,
        market.rate() * price - market.drift() * first - volatility * volatility / 2 * second,
        time * (first - price),
        -time * first,
        vanna,
        volga);
  }

  /** Returns the price. */
  public static double price(Supershare option, BlackScholesMarket market) {
    LognormalPrice law = LognormalPrice.of(market, option.maturity());
    // The difference of the two smaller tails keeps its digits.
    Right tail = law.weightedProbability(Right.CALL, option.lower()) < 0.5 ? Right.CALL : Right.PUT;
    double between = Math.abs(law.weightedProbability(tail, option.lower())
        - law.weightedProbability(tail, option.upper()));
    return market.discount(option.maturity()) * law.forward() / option.lower() * between;
  }
}
