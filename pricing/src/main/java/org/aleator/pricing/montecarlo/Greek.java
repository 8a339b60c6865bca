package org.aleator.pricing.montecarlo;

/**
 * A derivative of a price that a {@link MonteCarlo} engine can estimate, per unit and not per cent.
 *
 * <pre>{@code
 * MonteCarloResult delta = engine.greek(payoff, Greek.DELTA, Greek.Method.PATHWISE);
 * }</pre>
 *
 * <p>Delta and gamma take the price at every time to be proportional to the spot, as it is in each
 * of the library's {@link org.aleator.processes.PriceModel}s.
 *
 * @since 0.2.0
 */
public enum Greek {
  /** The first derivative in the spot. */
  DELTA,
  /** The second derivative in the spot. */
  GAMMA,
  /** The first derivative in the volatility; in Heston's model, in the root of today's variance. */
  VEGA;

  /** How a derivative is estimated. */
  public enum Method {
    /**
     * By a central difference on the same draws, for any payoff. The spot moves by 2% of the log
     * return's standard deviation (5% for gamma), and the volatility by 1% of itself.
     */
    COMMON_RANDOM_NUMBERS,
    /**
     * By differentiating each path's payoff, which must be continuous. Gamma weights that
     * derivative as {@link #MALLIAVIN} does, and vega needs lognormal prices.
     */
    PATHWISE,
    /**
     * By weighting each path's payoff, which may jump but looks only at dates after today. For
     * lognormal prices, and Heston's delta and gamma.
     */
    MALLIAVIN
  }
}
