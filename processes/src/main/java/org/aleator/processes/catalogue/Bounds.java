package org.aleator.processes.catalogue;

import org.aleator.numerics.Require;

/**
 * The interval that a parameter's numbers must lie in. It prints as {@code (0, 2]}.
 *
 * <pre>{@code
 * Bounds bounds = Processes.named("fbm").typedParameters().get(0).bounds();
 * boolean allowed = bounds.contains(0.3);
 * }</pre>
 *
 * @param lower the lower end, or negative infinity
 * @param includesLower whether that end is allowed; an infinite one never is
 * @param upper the upper end, or infinity
 * @param includesUpper whether that end is allowed
 * @since 0.2.0
 */
public record Bounds(double lower, boolean includesLower, double upper, boolean includesUpper) {
  static final Bounds FINITE = above(Double.NEGATIVE_INFINITY);
  static final Bounds POSITIVE = above(0);
  static final Bounds NON_NEGATIVE = atLeast(0);

  /** Checks that the ends are in order. */
  public Bounds {
    Require.check(upper >= lower, "upper", "be at least " + Require.plain(lower), upper);
    includesLower &= Double.isFinite(lower);
    includesUpper &= Double.isFinite(upper);
  }

  static Bounds above(double lower) {
    return open(lower, Double.POSITIVE_INFINITY);
  }

  static Bounds atLeast(double lower) {
    return closed(lower, Double.POSITIVE_INFINITY);
  }

  static Bounds open(double lower, double upper) {
    return new Bounds(lower, false, upper, false);
  }

  static Bounds closed(double lower, double upper) {
    return new Bounds(lower, true, upper, true);
  }

  /** Returns whether a value lies within the bounds. NaN never does. */
  public boolean contains(double value) {
    return (includesLower ? value >= lower : value > lower)
        && (includesUpper ? value <= upper : value < upper);
  }

  @Override
  public String toString() {
    return (includesLower ? "[" : "(") + Require.plain(lower) + ", " + Require.plain(upper)
        + (includesUpper ? "]" : ")");
  }
}
