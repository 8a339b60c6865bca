package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The right to buy or sell at a fixed price at any time up to maturity.
 *
 * <pre>{@code
 * AmericanOption put = new AmericanOption(Right.PUT, 40, 1);
 * }</pre>
 *
 * @param right to buy or to sell
 * @param strike the price at which, above 0
 * @param maturity the last time at which, above 0
 * @since 0.2.0
 */
public record AmericanOption(Right right, double strike, double maturity) implements Serializable {
  /** Checks the terms. */
  public AmericanOption {
    Objects.requireNonNull(right, "right");
    Require.positive("strike", strike);
    Require.positive("maturity", maturity);
  }

  /** Returns what exercise pays when the asset has this price. */
  public double payoff(double price) {
    return Terms.payoff(right, price, strike);
  }
}
