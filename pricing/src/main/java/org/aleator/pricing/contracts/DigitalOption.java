package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * An option whose payoff jumps at the strike. A call pays if the price ends above the strike, and a
 * put if it ends below. At the strike itself each pays half, so the two always add up.
 *
 * <pre>{@code
 * DigitalOption paysTen = new DigitalOption(DigitalOption.Kind.CASH, Right.CALL, 100, 10, 1);
 * }</pre>
 *
 * @param kind what it pays
 * @param right whether it pays above or below the strike
 * @param strike the price at which the payoff jumps
 * @param amount the cash, or a gap option's second strike; an asset option ignores it
 * @param maturity when it pays
 * @since 0.2.0
 */
public record DigitalOption(Kind kind, Right right, double strike, double amount, double maturity)
    implements Serializable {
  /** What a digital option pays beyond its strike. */
  public enum Kind {
    /** The amount. */
    CASH,
    /** The asset's price. */
    ASSET,
    /** The price less the amount for a call, and the reverse for a put. It can be negative. */
    GAP
  }

  /** Checks the terms. */
  public DigitalOption {
    Objects.requireNonNull(kind, "kind");
    Terms.check(right, strike, maturity);
    Require.nonNegative("amount", amount);
  }

  /** Returns what the option pays if the asset has this price at maturity. */
  public double payoff(double price) {
    double gain = Terms.gain(right, price, strike);
    if (gain < 0) {
      return 0;
    }
    double paid = switch (kind) {
      case CASH -> amount;
      case ASSET -> price;
      case GAP -> Terms.gain(right, price, amount);
    };
    return gain == 0 ? paid / 2 : paid;
  }
}
