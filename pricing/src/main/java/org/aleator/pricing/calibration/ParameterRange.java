package org.aleator.pricing.calibration;

import java.util.Objects;
import org.aleator.numerics.Require;

/**
 * Where a calibration looks for one parameter of a {@link CalibrationModel}.
 *
 * <pre>{@code
 * ParameterRange correlation = new ParameterRange("correlation", -1, -0.5, 1);
 * }</pre>
 *
 * <p>A bound may be infinite. The search then goes up to 1,000 times the size of the start, so the
 * start should be a typical value.
 *
 * @param name as in the model's record; an item of a list is named like {@code variances[0]}
 * @param lower the least value allowed
 * @param start where the search starts unless the caller chooses
 * @param upper the greatest value allowed
 * @since 0.2.0
 */
public record ParameterRange(String name, double lower, double start, double upper) {
  /** Checks that the start lies within the bounds. */
  public ParameterRange {
    Objects.requireNonNull(name, "name");
    Require.check(upper > lower, "the upper bound of " + name, "be above the lower", upper);
    Require.finite(name, start);
    Require.within(name, start, lower, upper);
  }
}
