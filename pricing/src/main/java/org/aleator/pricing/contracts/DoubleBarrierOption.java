package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A European option that starts or ends when the price touches either of two barriers, which are
 * watched continuously. It has no rebate, and its strike may lie outside the corridor.
 *
 * <pre>{@code
 * var call = new DoubleBarrierOption(DoubleBarrierOption.Kind.OUT, Right.CALL, 100, 80, 120, 0.25);
 * }</pre>
 *
 * @param kind what touching a barrier does
 * @param right to buy or to sell
 * @param strike the price at which the asset is bought or sold
 * @param lower the lower barrier
 * @param upper the upper barrier
 * @param maturity when the option can be exercised
 * @since 0.2.0
 */
public record DoubleBarrierOption(
    Kind kind, Right right, double strike, double lower, double upper, double maturity)
    implements Serializable {
  /** What touching a barrier does. */
  public enum Kind {
    /** It starts the option. */
    IN,
    /** It ends the option. */
    OUT
  }

  /** Checks the terms. */
  public DoubleBarrierOption {
    Objects.requireNonNull(kind, "kind");
    Terms.check(right, strike, maturity);
    Terms.corridor(lower, upper);
  }

  /** Returns whether this price is at or beyond either barrier. */
  public boolean isTouchedAt(double price) {
    return price <= lower || price >= upper;
  }

  /** Returns what the option pays if it is alive at maturity and the asset has this price. */
  public double payoff(double price) {
    return Terms.payoff(right, price, strike);
  }
}
