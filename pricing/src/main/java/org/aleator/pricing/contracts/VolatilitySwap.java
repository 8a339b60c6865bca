package org.aleator.pricing.contracts;

import java.io.Serializable;

/**
 * A contract that pays the square root of a {@link VarianceSwap}'s realised variance less a strike.
 *
 * <pre>{@code
 * VolatilitySwap daily = new VolatilitySwap(0.2, 1, 252);
 * }</pre>
 *
 * @param strike a volatility: 0.2 for 20%
 * @param maturity when it pays
 * @param returns the number of periods, or 0 for continuous sampling
 * @since 0.2.0
 */
public record VolatilitySwap(double strike, double maturity, int returns) implements Serializable {
  /** Checks the terms. */
  public VolatilitySwap {
    Terms.swap(strike, maturity, returns);
  }

  /** Returns what the swap pays, which may be negative, for this realised variance per year. */
  public double payoff(double realisedVariance) {
    return Math.sqrt(realisedVariance) - strike;
  }
}
