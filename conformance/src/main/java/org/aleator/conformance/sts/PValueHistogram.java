package org.aleator.conformance.sts;

/** What is kept of any number of p-values. */
final class PValueHistogram {
  /** A stream passes a test with a p-value of this or more. */
  static final double LEVEL = 0.01;

  static final int BINS = 10;

  final long[] bins = new long[BINS];
  long count;
  long low;
  double least = 1;

  void add(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalStateException("a test gave the p-value " + p);
    }
    bins[Math.min(BINS - 1, (int) (p * BINS))]++;
    count++;
    low += p < LEVEL ? 1 : 0;
    least = Math.min(least, p);
  }

  /** Returns the largest gap between their distribution and the uniform one, at the bins' edges. */
  double distanceFromUniform() {
    double distance = 0;
    long below = 0;
    for (int bin = 0; bin < BINS; bin++) {
      below += bins[bin];
      distance = Math.max(distance, Math.abs((double) below / count - (bin + 1.0) / BINS));
    }
    return distance;
  }
}
