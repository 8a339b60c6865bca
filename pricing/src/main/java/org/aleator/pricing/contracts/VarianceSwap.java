package org.aleator.pricing.contracts;

import java.io.Serializable;

/**
 * A contract that pays realised variance less a strike. Realised variance is the sum of squared log
 * returns over equal periods, divided by the maturity.
 *
 * <pre>{@code
 * VarianceSwap daily = new VarianceSwap(0.04, 1, 252);
 * }</pre>
 *
 * @param strike a variance per year: 0.04 for a volatility of 20%
 * @param maturity when it pays
 * @param returns the number of periods, or 0 for continuous sampling
 * @since 0.2.0
 */
public record VarianceSwap(double strike, double maturity, int returns) implements Serializable {
  /** Checks the terms. */
  public VarianceSwap {
    Terms.swap(strike, maturity, returns);
  }

  /** Returns what the swap pays, which may be negative, for this realised variance per year. */
  public double payoff(double realisedVariance) {
    return realisedVariance - strike;
  }
}
