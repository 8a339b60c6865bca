package org.aleator.processes.estimation.samples;

/** Checks the series that callers hand in. */
public final class SeriesChecks {
  /** The longest simulated path: 2^24 steps and the start. */
  private static final int LONGEST = (1 << 24) + 1;

  /** Products of four sums of squares stay within the range of a double. */
  private static final double LARGEST = 1e50;

  private static final double SMALLEST = 1e-50;

  private SeriesChecks() {}

  /** Refuses a series from which nothing can be estimated. */
  public static void check(double[] values, int shortest) {
    if (values.length < shortest) {
      throw new IllegalArgumentException("the series is too short: it has " + values.length
          + " values, and this estimator needs at least " + shortest);
    }
    if (values.length > LONGEST) {
      throw new IllegalArgumentException("the series is too long: it has " + values.length
          + " values, and the limit is " + LONGEST);
    }
    double largest = 0;
    double steepest = 0;
    double sharpest = 0;
    for (int t = 0; t < values.length; t++) {
      if (!(Math.abs(values[t]) <= LARGEST)) {
        throw new IllegalArgumentException("values must be finite and at most " + LARGEST
            + " in size, but the one at index " + t + " was " + values[t]);
      }
      largest = Math.max(largest, Math.abs(values[t]));
      if (t >= 1) {
        steepest = Math.max(steepest, Math.abs(values[t] - values[t - 1]));
      }
      if (t >= 2) {
        sharpest = Math.max(sharpest, Math.abs(values[t] - 2 * values[t - 1] + values[t - 2]));
      }
    }
    double rounding = 16 * Math.ulp(largest);
    if (steepest <= rounding) {
      throw new IllegalArgumentException("the series is constant, so there is nothing to estimate");
    }
    if (sharpest <= Math.max(rounding, 1e-9 * steepest)) {
      throw new IllegalArgumentException(
          "the series changes by a constant step, like a time or an index, so it holds no noise");
    }
    if (steepest < SMALLEST) {
      throw new IllegalArgumentException(
          "the series varies by less than " + SMALLEST + "; give it in a smaller unit");
    }
  }

  public static void checkPositive(double[] values) {
    for (int t = 0; t < values.length; t++) {
      if (values[t] <= 0) {
        throw new IllegalArgumentException(
            "values must be above zero, but the one at index " + t + " was " + values[t]);
      }
    }
  }

  public static void checkStep(double dt) {
    if (!(dt >= SMALLEST && dt <= LARGEST)) {
      throw new IllegalArgumentException(
          "dt must be positive, from " + SMALLEST + " to " + LARGEST + ", but was " + dt);
    }
  }

  /** Returns the error for a series that follows a rule exactly. */
  public static IllegalArgumentException noiseless() {
    return new IllegalArgumentException(
        "the series follows a fixed pattern with no noise in it, so there is nothing to estimate");
  }
}
