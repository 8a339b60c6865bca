package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A European option on the highest or the lowest of several assets' prices.
 *
 * <pre>{@code
 * RainbowOption worstOf = new RainbowOption(RainbowOption.Kind.MIN, Right.PUT, 98, 0.5);
 * }</pre>
 *
 * @param kind which price counts
 * @param right a call or a put
 * @param strike the value with which that price is compared
 * @param maturity when it pays
 * @since 0.2.0
 */
public record RainbowOption(Kind kind, Right right, double strike, double maturity)
    implements Serializable {
  /** Which of the prices counts. */
  public enum Kind {
    /** The highest: a best-of option. */
    MAX,
    /** The lowest: a worst-of option. */
    MIN
  }

  /** Checks the terms. */
  public RainbowOption {
    Objects.requireNonNull(kind, "kind");
    Terms.check(right, strike, maturity);
  }

  /** Returns what the option pays if the assets have these prices at maturity. */
  public double payoff(double... prices) {
    Require.count("the number of prices", prices.length, 1, Long.MAX_VALUE);
    double chosen = prices[0];
    for (double price : prices) {
      chosen = kind == Kind.MAX ? Math.max(chosen, price) : Math.min(chosen, price);
    }
    return Terms.payoff(right, chosen, strike);
  }
}
