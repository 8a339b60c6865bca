package org.aleator.conformance.sts.checks;

import java.util.Arrays;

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

  /**
   * Returns the linear complexity of up to 64 consecutive blocks. In place of the algorithm's two
   * polynomials it keeps the errors that each would make on the bits still to come.
   */
  int[] complexities(BitStream bits, int first, int lanes) {
    long[] errors = sideBySide(bits, first, lanes);
    long[] corrections = new long[block];
    System.arraycopy(errors, 0, corrections, 1, block - 1);
    // The binary digits, lowest first, of 2 × complexity - steps - 1. While that is negative, an
    // error makes the complexity grow.
    long[] lead = new long[Integer.SIZE + 1 - Integer.numberOfLeadingZeros(block + 1)];
    Arrays.fill(lead, -1L);
    for (int left = block; left > 0; left--) {
      long wrong = errors[0];
      long growing = wrong & lead[lead.length - 1];
      correct(errors, corrections, left, wrong, growing);
      System.arraycopy(errors, 1, errors, 0, left - 1);
      advance(lead, growing);
    }
    int[] complexities = new int[lanes];
    Arrays.setAll(complexities, lane -> (signedValue(lead, lane) + block + 1) / 2);
    return complexities;
  }

  /** Both arrays have the same index, so that HotSpot vectorises the loop. */
  private static void correct(
      long[] errors, long[] corrections, int count, long wrong, long growing) {
    for (int i = 0; i < count; i++) {
      long error = errors[i];
      long correction = corrections[i];
      errors[i] = error ^ (correction & wrong);
      corrections[i] = correction ^ ((correction ^ error) & growing);
    }
  }

  /** Complements the lead of the growing lanes, and takes 1 from that of the others. */
  private static void advance(long[] lead, long growing) {
    long borrow = -1L;
    for (int digit = 0; digit < lead.length; digit++) {
      long old = lead[digit];
      lead[digit] = old ^ (borrow | growing);
      borrow &= ~old;
    }
  }

  private static int signedValue(long[] digits, int lane) {
    int value = 0;
    for (int digit = 0; digit < digits.length; digit++) {
      value |= (int) ((digits[digit] >>> lane) & 1) << digit;
    }
    return (value << -digits.length) >> -digits.length;
  }

  /** Returns words whose bit j is a bit of block {@code first + j}, in the order of the stream. */
  private long[] sideBySide(BitStream bits, int first, int lanes) {
    long[] words = new long[block];
    long[] square = new long[64];
    for (int done = 0; done < block; done += 64) {
      int count = Math.min(64, block - done);
      for (int lane = 0; lane < lanes; lane++) {
        square[lane] = bits.window((first + lane) * block + done, count);
      }
      transpose(square);
      for (int i = 0; i < count; i++) {
        words[done + i] = square[count - 1 - i];
      }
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
