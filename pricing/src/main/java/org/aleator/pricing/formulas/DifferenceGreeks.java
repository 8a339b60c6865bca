package org.aleator.pricing.formulas;

import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Require;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.market.BlackScholesMarket;

/**
 * The Greeks of any smooth, deterministic price in a Black-Scholes market, from about 30 prices in
 * nearby markets.
 *
 * <pre>{@code
 * Greeks greeks = DifferenceGreeks.of(moved -> AsianFormulas.price(asian, moved), market, 1);
 * }</pre>
 *
 * <p>The price must be smooth to about ten digits, which a tree's or a simulation's is not. Theta
 * comes from the Black-Scholes equation, so it is that of a contract which is held. Where an
 * American option should be exercised at once this theta is positive, and the true one is 0.
 *
 * <p>Expect about seven digits, unless the price is itself only rounding error. A fixing or reset
 * that is dated today moves with the spot.
 *
 * @since 0.2.0
 */
public final class DifferenceGreeks {
  /** A step, as a share of the distance over which the price bends. */
  private static final double STEP = 1.0 / 200;

  /** Keeps steps above rounding when there is little or no variance. */
  private static final double LEAST_DEVIATION = 1e-3;

  private static final double NONE = Double.POSITIVE_INFINITY;

  private DifferenceGreeks() {}

  /**
   * Returns the price and its derivatives.
   *
   * @param maturity the contract's last date, which sets the size of the steps
   * @throws IllegalArgumentException if the price is noisy, or has a jump or a kink in the spot or
   *     the volatility. At a kink in the rate or the dividend, the derivative is one-sided
   */
  public static Greeks of(
      ToDoubleFunction<BlackScholesMarket> price, BlackScholesMarket market, double maturity) {
    return within(price, market, maturity, 0, NONE);
  }

  /**
   * Returns the same from spots in a closed interval only, so as not to step across a barrier.
   *
   * @param lowestSpot the nearest barrier at or below the spot, or 0
   * @param highestSpot the nearest barrier at or above the spot, or infinity
   */
  static Greeks within(
      ToDoubleFunction<BlackScholesMarket> price,
      BlackScholesMarket market,
      double maturity,
      double lowestSpot,
      double highestSpot) {
    Require.nonNegative("maturity", maturity);
    double spot = market.spot();
    Require.within("spot", spot, lowestSpot, highestSpot);
    Require.check(highestSpot > lowestSpot, "highestSpot", "be above lowestSpot", highestSpot);
    double value = price.applyAsDouble(market);
    double volatility = market.volatility();
    double time = maturity == 0 ? 1 : maturity;
    double deviation = Math.min(1, Math.max(LEAST_DEVIATION, volatility * Math.sqrt(maturity)));
    double step = STEP * deviation;
    double noise = 1e-9 * Math.abs(value) + 1e-13 * spot;

    Stencil inSpot = new Stencil.Axis("spot", spot, lowestSpot, highestSpot)
        .fit(x -> price.applyAsDouble(market.withSpot(x)), value, step * spot, noise);
    Stencil inVolatility = new Stencil.Axis("volatility", volatility, 0, NONE)
        .fit(
            x -> price.applyAsDouble(market.withVolatility(x)),
            value,
            step / Math.sqrt(time),
            noise);
    // Early exercise starts to pay as a rate or a dividend passes 0, a common value for both.
    Stencil inRate = new Stencil.Axis("rate", market.rate(), -NONE, NONE)
        .fitEitherSide(x -> price.applyAsDouble(market.withRate(x)), value, step / time, noise);
    Stencil inDividend = new Stencil.Axis("dividend", market.dividend(), -NONE, NONE)
        .fitEitherSide(x -> price.applyAsDouble(market.withDividend(x)), value, step / time, noise);
    double vanna = inVolatility.slopeOf(
        v -> inSpot.slopeOf(x -> price.applyAsDouble(market.withVolatility(v).withSpot(x))));

    double delta = inSpot.slope();
    double gamma = inSpot.curvature();
    double theta = market.rate() * value
        - spot * (market.drift() * delta + volatility * volatility / 2 * spot * gamma);
    return new Greeks(
        value,
        delta,
        gamma,
        inVolatility.slope(),
        theta,
        inRate.slope(),
        inDividend.slope(),
        vanna,
        inVolatility.curvature());
  }
}
