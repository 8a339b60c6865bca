package org.aleator.processes;

import java.io.Serializable;
import org.aleator.numerics.Require;

/**
 * The orders p for which a price's moment E[S<sup>p</sup>] is known to be finite: all from 0 to 1,
 * and all strictly between the two ends.
 *
 * <pre>{@code
 * boolean hasVariance = model.momentRange(10).contains(2);
 * }</pre>
 *
 * @param lower at most 0, and possibly infinite
 * @param upper at least 1, and possibly infinite
 * @since 0.2.0
 */
public record MomentRange(double lower, double upper) implements Serializable {
  /** Every moment is finite. */
  public static final MomentRange ALL =
      new MomentRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The range of a model that states none. Its other moments may or may not be finite. */
  public static final MomentRange UNSTATED = new MomentRange(0, 1);

  /** Checks the ends. */
  public MomentRange {
    Require.check(lower <= 0, "lower", "be at most 0", lower);
    Require.check(upper >= 1, "upper", "be at least 1", upper);
  }

  /** Returns whether the moment of this order is known to be finite. */
  public boolean contains(double order) {
    return (order >= 0 && order <= 1) || (order > lower && order < upper);
  }
}
