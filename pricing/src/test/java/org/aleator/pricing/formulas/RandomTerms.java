package org.aleator.pricing.formulas;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;

import java.util.SplittableRandom;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** Seeded markets and terms for property tests, with the awkward values over-represented. */
final class RandomTerms {
  private final SplittableRandom random = new SplittableRandom(21);

  double uniform(double low, double high) {
    return random.nextDouble(low, high);
  }

  double logUniform(double low, double high) {
    return Math.exp(uniform(Math.log(low), Math.log(high)));
  }

  double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  Right right() {
    return random.nextBoolean() ? CALL : PUT;
  }

  double strike() {
    return oneOf(100, uniform(70, 140), uniform(70, 140), logUniform(0.1, 1e4));
  }

  double maturity() {
    return oneOf(logUniform(1e-8, 30), uniform(0.1, 3));
  }

  double correlation() {
    return oneOf(-1, 1, 1 - logUniform(1e-16, 0.1), uniform(-1, 1), uniform(-1, 1));
  }

  BlackScholesMarket market() {
    double rate = oneOf(0, uniform(-0.05, 0.2), uniform(-0.05, 0.2));
    double dividend = oneOf(rate, rate + 1e-10, uniform(-0.05, 0.2), uniform(-0.05, 0.2));
    double volatility = oneOf(0, logUniform(1e-12, 3), uniform(0.05, 0.8), uniform(0.05, 0.8));
    return new BlackScholesMarket(100, rate, dividend, volatility);
  }

  MultiAssetMarket pair() {
    BlackScholesMarket first = market();
    BlackScholesMarket second = market().withRate(first.rate()).withSpot(strike());
    return MultiAssetMarket.of(first, oneOf(0, 1, 1, 1) == 0 ? first : second, correlation());
  }
}
