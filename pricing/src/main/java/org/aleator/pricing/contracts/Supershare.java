package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;

/**
 * A digital option that pays price / lower if the price ends between two strikes, and half of that
 * at either strike.
 *
 * <pre>{@code
 * Supershare share = new Supershare(90, 110, 0.25);
 * }</pre>
 *
 * @param lower the lower strike
 * @param upper the upper strike
 * @param maturity when it pays
 * @since 0.2.0
 */
public record Supershare(double lower, double upper, double maturity) implements Serializable {
  /** Checks the terms. */
  public Supershare {
    Terms.corridor(lower, upper);
    Require.nonNegative("maturity", maturity);
  }

  /** Returns what the option pays if the asset has this price at maturity. */
  public double payoff(double price) {
    return (Math.signum(price - lower) + Math.signum(upper - price)) / 2 * price / lower;
  }
}
