package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A European option on the first asset's price less the second's.
 *
 * <pre>{@code
 * SpreadOption crack = new SpreadOption(Right.CALL, 7, 0.25);
 * SpreadOption margrabe = SpreadOption.exchange(1);
 * }</pre>
 *
 * @param right a call or a put
 * @param strike the value with which the difference is compared, of either sign
 * @param maturity when it pays
 * @since 0.2.0
 */
public record SpreadOption(Right right, double strike, double maturity) implements Serializable {
  /** Checks the terms. */
  public SpreadOption {
    Require.finite("strike", strike);
    Terms.check(right, Math.abs(strike), maturity);
  }

  /** Returns the right to give the second asset for the first. */
  public static SpreadOption exchange(double maturity) {
    return new SpreadOption(Right.CALL, 0, maturity);
  }

  /** Returns what the option pays if the assets have these prices at maturity. */
  public double payoff(double first, double second) {
    return Terms.payoff(right, first - second, strike);
  }
}
