package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The right to buy at the lowest price up to maturity, or to sell at the highest, watched
 * continuously.
 *
 * <pre>{@code
 * FloatingLookbackOption call = new FloatingLookbackOption(Right.CALL, spot, 1);
 * }</pre>
 *
 * @param right to buy or to sell
 * @param extreme the lowest price so far for a call and the highest for a put, which for a new
 *     contract is the spot. A spot beyond it takes its place
 * @param maturity when it pays
 * @since 0.2.0
 */
public record FloatingLookbackOption(Right right, double extreme, double maturity)
    implements Serializable {
  /** Checks the terms. */
  public FloatingLookbackOption {
    Require.positive("extreme", extreme);
    Terms.check(right, extreme, maturity);
  }

  /** Returns what the option pays, given the extremes from today to maturity and the last price. */
  public double payoff(double minimum, double maximum, double last) {
    double strike = right == Right.CALL ? Math.min(extreme, minimum) : Math.max(extreme, maximum);
    return Terms.payoff(right, last, strike);
  }
}
