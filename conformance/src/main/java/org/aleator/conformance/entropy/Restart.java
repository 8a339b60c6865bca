package org.aleator.conformance.entropy;

import java.util.Locale;
import org.aleator.conformance.statistics.Tails;

/**
 * The restart test of SP 800-90B, section 3.1.4: is the source as unpredictable from one start to
 * the next as it is within a run?
 *
 * <pre>{@code
 * Restart restart = Restart.test(matrix, 8, assessment.assessed());
 * double credit = restart.assessed();
 * }</pre>
 *
 * @param hInitial the entropy of a sample that was put to the test
 * @param highestCount the most occurrences of one value in any row or column
 * @param cutoff the highest count that the sanity check allows
 * @param hRows the estimate from the rows, one after another
 * @param hColumns the estimate from the columns, one after another
 */
public record Restart(
    double hInitial, int highestCount, int cutoff, double hRows, double hColumns) {
  /** The number of restarts, and of samples after each. */
  public static final int SIDE = 1000;

  /** Gives a true claim a 1% chance of failing in any row or column. */
  private static final double ALPHA = 1 - Math.pow(0.99, 1.0 / (2 * SIDE));

  /**
   * Tests 1,000 restarts of 1,000 samples, one restart after another and one sample a byte.
   *
   * @throws IllegalArgumentException if the matrix has another size, or the entropy is impossible
   */
  public static Restart test(byte[] rows, int bitsPerSample, double hInitial) {
    Symbols.checkWidth(bitsPerSample);
    if (rows.length != SIDE * SIDE) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "the restart test needs exactly 1,000,000 samples (1,000 restarts of 1,000), but got %,d",
          rows.length));
    }
    if (!(hInitial >= 0 && hInitial <= bitsPerSample)) {
      throw new IllegalArgumentException(
          "the entropy must lie in [0, " + bitsPerSample + "], but was " + hInitial);
    }
    byte[] columns = new byte[rows.length];
    for (int i = 0; i < rows.length; i++) {
      columns[i] = rows[i % SIDE * SIDE + i / SIDE];
    }
    return new Restart(
        hInitial,
        Math.max(highestCount(rows), highestCount(columns)),
        cutoff(hInitial),
        lowestEstimate(rows, bitsPerSample),
        lowestEstimate(columns, bitsPerSample));
  }

  /** Returns whether no value is too common in any row or column. */
  public boolean passedSanityCheck() {
    return highestCount <= cutoff;
  }

  /** Returns whether the sanity check passed, and rows and columns keep half of the entropy. */
  public boolean passed() {
    return passedSanityCheck() && Math.min(hRows, hColumns) >= hInitial / 2;
  }

  /**
   * Returns the entropy that a sample may be credited with: the least of the initial, row and
   * column estimates, or none if the test failed.
   */
  public double assessed() {
    return passed() ? Math.min(hInitial, Math.min(hRows, hColumns)) : 0;
  }

  /**
   * Any value may be the commonest, so the cutoff is that of the source with the most values at the
   * highest probability. NIST's tool simulates that source; this far out the tails simply add.
   */
  static int cutoff(double entropy) {
    double p = Math.pow(2, -entropy);
    double values = Math.floor(1 / p);
    double rest = Math.max(0, 1 - values * p);
    int cutoff = 0;
    while (values * Tails.binomial(cutoff + 1, SIDE, p) + Tails.binomial(cutoff + 1, SIDE, rest)
        > ALPHA) {
      cutoff++;
    }
    return cutoff;
  }

  private static int highestCount(byte[] lines) {
    int highest = 0;
    for (int start = 0; start < lines.length; start += SIDE) {
      int[] counts = new int[256];
      for (int i = start; i < start + SIDE; i++) {
        highest = Math.max(highest, ++counts[lines[i] & 0xff]);
      }
    }
    return highest;
  }

  private static double lowestEstimate(byte[] samples, int bitsPerSample) {
    return MinEntropy.estimates(Symbols.of(samples, bitsPerSample)).values().stream()
        .mapToDouble(Estimate::minEntropy)
        .min()
        .orElseThrow();
  }
}
