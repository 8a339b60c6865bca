package org.aleator.generators.foreign;

import java.util.Arrays;

/** Indexes drawn with given probabilities, as by both of NumPy's {@code choice} methods. */
final class NumPyWeightedChoice {
  /** How far from 1 NumPy lets the sum be: the square root of a double's epsilon. */
  private static final double TOLERANCE = 0x1p-26;

  private NumPyWeightedChoice() {}

  static long[] draw(NumPyBits bits, int n, int size, boolean replace, double[] p) {
    Arguments.sample(n, size, replace);
    Arguments.weights("p", p, n, replace ? 1 : size);
    double sum = Arrays.stream(p).sum();
    Arguments.check(Math.abs(sum - 1) <= TOLERANCE, "the sum of p", "be 1 within 1.5e-8", sum);
    return replace ? independent(bits, size, p) : distinct(bits, size, p.clone());
  }

  private static long[] independent(NumPyBits bits, int size, double[] weights) {
    double[] totals = Sequences.cumulative(weights);
    double total = totals[totals.length - 1];
    Arrays.setAll(totals, i -> totals[i] / total);
    return Sequences.longs(size, () -> Sequences.firstAbove(totals, bits.nextDouble()));
  }

  /** Each round draws all that are missing, keeps the new ones and takes their weight away. */
  private static long[] distinct(NumPyBits bits, int size, double[] weights) {
    long[] drawn = new long[size];
    for (int found = 0; found < size; ) {
      for (long index : independent(bits, size - found, weights)) {
        if (weights[(int) index] > 0) {
          weights[(int) index] = 0;
          drawn[found++] = index;
        }
      }
    }
    return drawn;
  }
}
