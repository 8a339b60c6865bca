package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A call on the highest price up to maturity, or a put on the lowest, watched continuously.
 *
 * <pre>{@code
 * FixedLookbackOption call = new FixedLookbackOption(Right.CALL, 105, spot, 1);
 * }</pre>
 *
 * @param right a call or a put
 * @param strike the price with which the extreme is compared
 * @param extreme the highest price so far for a call and the lowest for a put, which for a new
 *     contract is the spot. A spot beyond it takes its place
 * @param maturity when it pays
 * @since 0.2.0
 */
public record FixedLookbackOption(Right right, double strike, double extreme, double maturity)
    implements Serializable {
  /** Checks the terms. */
  public FixedLookbackOption {
    Terms.check(right, strike, maturity);
    Require.positive("extreme", extreme);
  }

  /** Returns what the option pays, given the lowest and highest prices from today to maturity. */
  public double payoff(double minimum, double maximum) {
    double best = right == Right.CALL ? Math.max(extreme, maximum) : Math.min(extreme, minimum);
    return Terms.payoff(right, best, strike);
  }
}
