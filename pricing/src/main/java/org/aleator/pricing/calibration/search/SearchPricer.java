package org.aleator.pricing.calibration.search;

import java.util.function.UnaryOperator;
import org.aleator.numerics.Require;

/** Gives the quotes' model volatilities, and what it can reuse for nearby parameters. */
@FunctionalInterface
public interface SearchPricer {
  /**
   * The volatilities at one point.
   *
   * @param volatilities in the quotes' order
   * @param nearby gives them for values that differ by a small step
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Priced(double[] volatilities, UnaryOperator<double[]> nearby) {}

  /**
   * Prices the quotes.
   *
   * @throws IllegalArgumentException if the model does not allow these values, or cannot price them
   */
  Priced at(double[] values);

  /** Returns the pricer that reuses nothing. */
  static SearchPricer of(UnaryOperator<double[]> pricer) {
    return values -> new Priced(pricer.apply(values.clone()).clone(), pricer);
  }

  /** Returns a pricer's answer if it has a usable volatility for each quote. */
  static double[] checked(double[] volatilities, int quotes) {
    Require.count("the number of the model's volatilities", volatilities.length, quotes, quotes);
    for (double volatility : volatilities) {
      Require.nonNegative("each of the model's volatilities", volatility);
    }
    return volatilities;
  }
}
