package org.aleator.generators.foreign;

/** Argument checks, whose errors name the argument, its value and what is allowed. */
final class Arguments {
  private Arguments() {}

  static void check(boolean valid, String name, String rule, Object value) {
    if (!valid) {
      throw new IllegalArgumentException(name + " must " + rule + ", but was " + value);
    }
  }

  static void finite(String name, double value) {
    check(Double.isFinite(value), name, "be finite", value);
  }

  static void notNegative(String name, double value) {
    check(value >= 0 && Double.isFinite(value), name, "be finite and not negative", value);
  }

  static void positive(String name, double value) {
    check(value > 0 && Double.isFinite(value), name, "be finite and positive", value);
  }

  static int count(String name, int count) {
    check(count >= 0, name, "not be negative", count);
    return count;
  }

  /** Checks that a population of n items can give a sample of this size. */
  static void sample(long n, int size, boolean replace) {
    count("the sample size", size);
    check(n >= Math.min(size, 1), "the population size", "be positive", n);
    check(
        replace || size <= n,
        "the sample size",
        "not exceed the population size without replacement",
        size);
  }

  /** Checks that each of n items has a weight, and that enough of those are positive. */
  static void weights(String name, double[] weights, int n, int positives) {
    if (weights.length != n) {
      throw new IllegalArgumentException(
          name + " must have " + n + " values, one for each item, but had " + weights.length);
    }
    int found = 0;
    for (double weight : weights) {
      notNegative(name, weight);
      found += weight > 0 ? 1 : 0;
    }
    if (found < positives) {
      throw new IllegalArgumentException(
          name + " must have at least " + positives + " positive values, but had " + found);
    }
  }
}
