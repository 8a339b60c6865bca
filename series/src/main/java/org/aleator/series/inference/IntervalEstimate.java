package org.aleator.series.inference;

import org.aleator.numerics.Require;

/**
 * A quantity measured from a series, with its uncertainty.
 *
 * <pre>{@code
 * IntervalEstimate variance = RealisedVariance.of(returns).variance();
 * boolean plausible = variance.covers(1e-4);
 * }</pre>
 *
 * @param value the estimate
 * @param standardError its standard error
 * @param lower the lower end of its 95% confidence interval, which need not be symmetric
 * @param upper the upper end
 * @since 0.2.0
 */
public record IntervalEstimate(double value, double standardError, double lower, double upper) {
  /** Checks that the interval holds the value. */
  public IntervalEstimate {
    Require.finite("value", value);
    Require.nonNegative("standardError", standardError);
    Require.within("value", value, lower, upper);
  }

  /** Returns whether the 95% interval holds {@code truth}. */
  public boolean covers(double truth) {
    return lower <= truth && truth <= upper;
  }
}
