package org.aleator.conformance.sts.checks;

/**
 * The linear complexity test: section 2.10. Berlekamp and Massey's algorithm runs on 64 blocks at
 * once, one in each bit of a word.
 */
public final class LinearComplexityCheck {
  private static final double[] EXACT = {
    1.0 / 96, 1.0 / 32, 1.0 / 8, 1.0 / 2, 1.0 / 4, 1.0 / 16, 1.0 / 48
  };

  /** As in NIST's program, whose first chance is a misprint of 0.010417. */
  private static final double[] PUBLISHED = {0.01047, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833};

  private final int block;
  private final ChiSquareClasses classes;

  public LinearComplexityCheck(int block, boolean exact) {
    this.block = block;
    classes = new ChiSquareClasses(exact ? EXACT : PUBLISHED, EXACT);
  }

  public CheckOutcome run(BitStream bits) {
    if (bits.length() < BitStream.STANDARD_LENGTH) {
      return CheckOutcome.needs(BitStream.STANDARD_LENGTH);
    }
    int blocks = bits.length() / block;
    int[] counts = new int[classes.size()];
    for (int first = 0; first < blocks; first += 64) {
      for (int complexity : complexities(bits, first, Math.min(64, blocks - first))) {
        // The publication's T, rounded: the classes lie halfway between its possible values.
        int t = block % 2 == 0 ? complexity - block / 2 : (block + 1) / 2 - complexity;
        counts[3 + Math.max(-3, Math.min(3, t))]++;
      }
    }
    return CheckOutcome.of(classes.judge(counts));
  }

  /** Returns the linear complexity of up to 64 consecutive blocks. */
  int[] complexities(BitStream bits, int first, int lanes) {
    long[] backwards = backwards(bits, first, lanes);
    long[] connection = new long[block + 1];
    connection[0] = -1L;
    // The correcting polynomial is multiplied by x at every step, by moving its origin down.
    long[] correction = new long[block + 2];
    correction[block + 1] = -1L;
    int[] lengths = new int[lanes];
    int degree = 0;
    long wrong = backwards[block];
    for (int step = 0; step < block; step++) {
      long growing = 0;
      for (long left = wrong; left != 0; left &= left - 1) {
        int lane = Long.numberOfTrailingZeros(left);
        int length = lengths[lane];
        growing |= (long) ((2 * length - step - 1) >>> 31) << lane;
        lengths[lane] = Math.max(length, step + 1 - length);
        degree = Math.max(degree, lengths[lane]);
      }
      wrong = correct(connection, degree, correction, backwards, block - step, wrong, growing);
    }
    return lengths;
  }

  /** Corrects the lanes that predicted wrongly, and returns those that miss the next bit. */
  private static long correct(
      long[] connection,
      int degree,
      long[] correction,
      long[] backwards,
      int origin,
      long wrong,
      long growing) {
    long nextWrong = 0;
    for (int i = 0; i <= degree; i++) {
      long old = connection[i];
      long change = correction[origin + i];
      long corrected = old ^ (change & wrong);
      connection[i] = corrected;
      correction[origin + i] = change ^ ((change ^ old) & growing);
      nextWrong ^= corrected & backwards[origin - 1 + i];
    }
    return nextWrong;
  }

  /** Returns the blocks side by side, with their bit i at index {@code block - i}. */
  private long[] backwards(BitStream bits, int first, int lanes) {
    long[] words = new long[block + 64];
    for (int low = 1; low <= block; low += 64) {
      int count = Math.min(64, block + 1 - low);
      long[] square = new long[64];
      for (int lane = 0; lane < lanes; lane++) {
        square[lane] = bits.window((first + lane + 1) * block - (low - 1) - count, count);
      }
      transpose(square);
      System.arraycopy(square, 0, words, low, 64);
    }
    return words;
  }

  /** Swaps ever smaller quarters across the diagonal. */
  private static void transpose(long[] square) {
    long mask = 0xffffffffL;
    for (int side = 32; side > 0; side >>= 1, mask ^= mask << side) {
      for (int row = 0; row < 64; row = (row + side + 1) & ~side) {
        long swapped = ((square[row] >>> side) ^ square[row + side]) & mask;
        square[row] ^= swapped << side;
        square[row + side] ^= swapped;
      }
    }
  }
}
