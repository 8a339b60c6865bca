package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A European option that starts or ends when the price touches a barrier, which is watched
 * continuously. A price that is at or beyond the barrier today has touched it.
 *
 * <pre>{@code
 * BarrierOption call = new BarrierOption(BarrierOption.Kind.DOWN_OUT, Right.CALL, 100, 90, 0, 1);
 * }</pre>
 *
 * @param kind where the barrier lies, and what touching it does
 * @param right to buy or to sell
 * @param strike the price at which the asset is bought or sold
 * @param barrier the price to touch
 * @param rebate what an out option pays at the touch, or an in option at maturity if there is none
 * @param maturity when the option can be exercised
 * @since 0.2.0
 */
public record BarrierOption(
    Kind kind, Right right, double strike, double barrier, double rebate, double maturity)
    implements Serializable {
  /** Where a barrier lies, and what touching it does. */
  public enum Kind {
    /** A fall to the barrier starts the option. */
    DOWN_IN,
    /** A fall to the barrier ends the option. */
    DOWN_OUT,
    /** A rise to the barrier starts the option. */
    UP_IN,
    /** A rise to the barrier ends the option. */
    UP_OUT;

    /** Returns whether the barrier is reached by a rise. */
    public boolean isUp() {
      return this == UP_IN || this == UP_OUT;
    }

    /** Returns whether touching the barrier starts the option. */
    public boolean isIn() {
      return this == DOWN_IN || this == UP_IN;
    }
  }

  /** Checks the terms. */
  public BarrierOption {
    Objects.requireNonNull(kind, "kind");
    Terms.check(right, strike, maturity);
    Require.positive("barrier", barrier);
    Require.nonNegative("rebate", rebate);
  }

  /** Returns whether this price is at or beyond the barrier. */
  public boolean isTouchedAt(double price) {
    return kind.isUp() ? price >= barrier : price <= barrier;
  }

  /** Returns what the option pays if it is alive at maturity and the asset has this price. */
  public double payoff(double price) {
    return Terms.payoff(right, price, strike);
  }
}
