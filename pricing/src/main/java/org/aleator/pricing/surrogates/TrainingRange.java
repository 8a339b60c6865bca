package org.aleator.pricing.surrogates;

import org.aleator.numerics.Require;

/**
 * The values of one parameter that a network learns, and their scaling to its input in [-1, 1].
 *
 * @param rooted whether the input is linear in the square root, as suits a variance
 */
record TrainingRange(String name, double lower, double upper, boolean rooted) {
  static TrainingRange linear(String name, double lower, double upper) {
    return new TrainingRange(name, lower, upper, false);
  }

  static TrainingRange rooted(String name, double lower, double upper) {
    return new TrainingRange(name, lower, upper, true);
  }

  void check(double value) {
    if (!(value >= lower && value <= upper)) {
      throw new IllegalArgumentException(name + " must lie in the surrogate's training range ["
          + Require.plain(lower) + ", " + Require.plain(upper) + "], but was "
          + Require.plain(value)
          + "; use the model without a surrogate");
    }
  }

  double input(double value) {
    return 2 * (scale(value) - scale(lower)) / (scale(upper) - scale(lower)) - 1;
  }

  /** Returns the value for an input. One beyond ±1 gives an end of the range. */
  double value(double input) {
    double scaled = scale(lower) + (scale(upper) - scale(lower)) * (input + 1) / 2;
    return Math.max(lower, Math.min(upper, rooted ? scaled * Math.abs(scaled) : scaled));
  }

  private double scale(double value) {
    return rooted ? Math.sqrt(value) : value;
  }
}
