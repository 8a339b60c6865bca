package org.aleator.conformance.crush.checks;

/**
 * How many observations one of SmallCrush's tests takes.
 *
 * @param fitted whether that was fitted to a capture, rather than being SmallCrush's own number
 */
public record SampleSize(int count, boolean fitted) {
  /**
   * Returns the least that a chi-square test may expect in a class. SmallCrush's 10 would make the
   * far tail too heavy for small samples, which have few classes.
   */
  int leastExpected() {
    return fitted ? 25 : 10;
  }

  /** Returns the words that the observations take if each takes a random number of them. */
  long wordsAtMost(double mean, double deviation) {
    // Eight standard deviations are exceeded less than once in 10^10, even by 200 gaps.
    return (long) Math.ceil(count * mean + 8 * deviation * Math.sqrt(count));
  }
}
