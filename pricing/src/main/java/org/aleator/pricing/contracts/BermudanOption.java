package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The right to buy or sell at a fixed price on any one of several dates.
 *
 * <pre>{@code
 * BermudanOption put = BermudanOption.equallySpaced(Right.PUT, 110, 1, 10);
 * }</pre>
 *
 * @param right to buy or to sell
 * @param strike the price at which, above 0
 * @param exercises increasing dates after today
 * @since 0.2.0
 */
public record BermudanOption(Right right, double strike, List<Double> exercises)
    implements Serializable {
  /** Checks the terms. */
  public BermudanOption {
    Objects.requireNonNull(right, "right");
    Require.positive("strike", strike);
    exercises = Terms.dates("exercises", exercises, 1);
    Require.positive("the first exercise", exercises.get(0));
  }

  /** Returns an option that can be exercised at i × maturity / n for i = 1…n. */
  public static BermudanOption equallySpaced(
      Right right, double strike, double maturity, int exercises) {
    return new BermudanOption(right, strike, Terms.periodEnds("exercises", 0, maturity, exercises));
  }

  /** Returns the last date of exercise. */
  public double maturity() {
    return exercises.get(exercises.size() - 1);
  }

  /** Returns what exercise pays when the asset has this price. */
  public double payoff(double price) {
    return Terms.payoff(right, price, strike);
  }
}
