package org.aleator.pricing.lattices;

import org.aleator.numerics.Require;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The put that is worth as much as an option, whatever the dates of exercise. A call equals the put
 * with spot and strike exchanged, and rate and dividend too (McDonald and Schroder 1998). A put's
 * payoff is bounded, which suits every method here.
 */
record EquivalentPut(
    double spot, double strike, double rate, double dividend, double volatility, double maturity) {
  static EquivalentPut of(Right right, double strike, double maturity, BlackScholesMarket market) {
    Require.positive("the forward price", market.forward(maturity));
    double volatility = market.volatility();
    Require.within("volatility × √maturity", volatility * Math.sqrt(maturity), 0, 20);
    return right == Right.PUT
        ? new EquivalentPut(
            market.spot(), strike, market.rate(), market.dividend(), volatility, maturity)
        : new EquivalentPut(
            /* spot= */ strike,
            /* strike= */ market.spot(),
            /* rate= */ market.dividend(),
            /* dividend= */ market.rate(),
            volatility,
            maturity);
  }

  /** Returns whether the interest on the strike exceeds the dividends at any price below it. */
  boolean mayBeExercisedEarly() {
    return rate > 0 || dividend < rate;
  }

  /** Returns whether exercise is best only between two prices. */
  boolean hasTwoBoundaries() {
    return rate < 0 && dividend < rate;
  }

  /** Returns the drift of the price's logarithm. */
  double logDrift() {
    return rate - dividend - volatility * volatility / 2;
  }

  double european() {
    return BlackScholes.price(
        EuropeanOption.put(strike, maturity),
        new BlackScholesMarket(spot, rate, dividend, volatility));
  }

  /** Returns today's value of exercise at a time, if the price follows its forward. */
  double forwardGain(double time) {
    return Math.max(0, strike * Math.exp(-rate * time) - spot * Math.exp(-dividend * time));
  }

  /** Returns the American price at a volatility of 0. */
  double bestForwardGain() {
    double best = Math.max(forwardGain(0), forwardGain(maturity));
    double turn = Math.log(rate * strike / (dividend * spot)) / (rate - dividend);
    return turn > 0 && turn < maturity ? Math.max(best, forwardGain(turn)) : best;
  }
}
