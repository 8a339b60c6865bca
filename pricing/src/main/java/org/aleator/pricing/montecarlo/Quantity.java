package org.aleator.pricing.montecarlo;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a run estimates: a price, or a change in one.
 *
 * @param underlyings the main one, and those that {@link Fixings#neighbour} shows
 * @param estimator turns the discounted payoff into the function whose mean is the quantity
 * @param crossCheck if the estimator misses a jump in the payoff, a noisier one that does not
 */
record Quantity(
    List<Underlying> underlyings,
    UnaryOperator<Payoff.Amount> estimator,
    @Nullable UnaryOperator<Payoff.Amount> crossCheck) {
  Underlying main() {
    return underlyings.get(0);
  }
}
