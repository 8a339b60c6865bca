package org.aleator.pricing.lattices;

import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.market.BlackScholesMarket;

/**
 * Precise prices of American and Bermudan options under Black-Scholes, for rates and dividend
 * yields of either sign.
 *
 * <pre>{@code
 * BlackScholesMarket market = new BlackScholesMarket(36, 0.06, 0, 0.2);
 * double put = EarlyExercise.price(new AmericanOption(Right.PUT, 40, 1), market); // 4.486674
 * }</pre>
 *
 * @since 0.2.0
 */
public final class EarlyExercise {
  private EarlyExercise() {}

  /**
   * Returns an American option's price from the integral equation of its exercise boundary, to
   * about 1e-9 of a put's strike or a call's spot.
   *
   * @throws IllegalArgumentException if the boundary cannot be found to that accuracy
   */
  public static double price(AmericanOption option, BlackScholesMarket market) {
    return AmericanPut.price(
        EquivalentPut.of(option.right(), option.strike(), option.maturity(), market));
  }

  /**
   * Returns a Bermudan option's price by Gaussian quadrature from each date to the one before, to
   * about 1e-9 of a put's strike or a call's spot.
   *
   * @throws IllegalArgumentException if there are more than about 2,500 evenly spaced dates, or
   *     fewer that are bunched together
   */
  public static double price(BermudanOption option, BlackScholesMarket market) {
    return BermudanPut.price(
        EquivalentPut.of(option.right(), option.strike(), option.maturity(), market),
        option.exercises());
  }
}
