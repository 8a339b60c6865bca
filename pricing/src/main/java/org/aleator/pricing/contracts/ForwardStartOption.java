package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A European option whose strike is set on a later date, as a multiple of the price then.
 *
 * <pre>{@code
 * ForwardStartOption call = new ForwardStartOption(Right.CALL, 1.1, 0.25, 1);
 * }</pre>
 *
 * @param right to buy or to sell
 * @param moneyness the strike divided by the price at the reset
 * @param resetTime when the strike is set
 * @param maturity when the option can be exercised
 * @since 0.2.0
 */
public record ForwardStartOption(Right right, double moneyness, double resetTime, double maturity)
    implements Serializable {
  /** Checks the terms. */
  public ForwardStartOption {
    Require.positive("moneyness", moneyness);
    Terms.check(right, moneyness, maturity);
    Require.within("resetTime", resetTime, 0, maturity);
  }

  /** Returns what the option pays, given the prices at the reset and at maturity. */
  public double payoff(double atReset, double atMaturity) {
    return Terms.payoff(right, atMaturity, moneyness * atReset);
  }
}
