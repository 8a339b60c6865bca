package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The right to buy or sell a European option.
 *
 * <pre>{@code
 * CompoundOption putOnCall = new CompoundOption(Right.PUT, 50, 0.25, EuropeanOption.call(520, 0.5));
 * }</pre>
 *
 * @param right to buy or to sell the inner option
 * @param strike the price at which the inner option is bought or sold
 * @param maturity the time at which, no later than the inner option's maturity
 * @param inner the option that is bought or sold
 * @since 0.2.0
 */
public record CompoundOption(Right right, double strike, double maturity, EuropeanOption inner)
    implements Serializable {
  /** Checks the terms. */
  public CompoundOption {
    Terms.check(right, strike, maturity);
    Require.within("the outer maturity", maturity, 0, inner.maturity());
  }

  /** Returns what the option pays if the inner one has this value at the outer maturity. */
  public double payoff(double innerValue) {
    return Terms.payoff(right, innerValue, strike);
  }
}
