package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * The linear complexity of each bit position of 64-bit words: the length of the shortest linear
 * recurrence that makes its sequence. For random bits that is half the sequence's length, give or
 * take a few. Narrower words in either byte order need no test of their own, since every second or
 * fourth bit of a linear sequence is no more complex than the whole.
 *
 * @param length the number of words, which is even
 */
public record ComplexityCheck(int length) implements CrushCheck {
  /**
   * The cost grows with the square of the length. So only the lowest and the highest bit of each
   * byte get all of it, since one of those is a word's weakest in any layout. The others get this.
   */
  private static final int INNER_LENGTH = 10_000;

  /** Empty words before a sequence, which a shift may read. */
  private static final int PAD = 2;

  @Override
  public String size() {
    return text("%,d 64-bit words", length);
  }

  @Override
  public long words() {
    return 2L * length;
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    long[] data = words.nextLongs(length);
    return List.of(() -> judge("high half", data, 32), () -> judge("low half", data, 0));
  }

  private Measurement judge(String label, long[] data, int lowestBit) {
    int worstDistance = -1;
    String finding = "";
    for (int bit = lowestBit; bit < lowestBit + Integer.SIZE; bit++) {
      int n = bit % 8 == 0 || bit % 8 == 7 ? length : Math.min(length, INNER_LENGTH);
      int complexity = complexity(data, bit, n);
      int distance = distance(n, complexity);
      if (distance > worstDistance) {
        worstDistance = distance;
        finding = describe(bit, n, complexity);
      }
    }
    return Measurement.oneSided(label, tail(worstDistance), finding);
  }

  /**
   * Returns how far a complexity is from n/2, on the scale where a distance of d or more has the
   * chance 2^-d (Rueppel 1986, "Analysis and design of stream ciphers").
   */
  static int distance(int n, int complexity) {
    return complexity > n / 2 ? 2 * complexity - n - 1 : n - 2 * complexity;
  }

  /** Returns the chance that any of 32 bit positions is this far or further. */
  private static double tail(int distance) {
    return -StrictMath.expm1(Integer.SIZE * StrictMath.log1p(-Math.scalb(1.0, -distance)));
  }

  private static String describe(int bit, int n, int complexity) {
    String subject = text("bit %d of each 64-bit word ", bit);
    if (complexity == 0) {
      return subject + text("was 0 in all of %,d words", n);
    }
    return subject
        + (complexity <= n / 2
            ? text(
                "is predictable: a linear recurrence of length %,d gave all %,d values, where random"
                    + " bits need one of about %,d",
                complexity, n, n / 2)
            : text(
                "is predictable for long stretches: one linear recurrence of length %,d or less gave"
                    + " at least %,d values",
                n - complexity + 1, complexity - 1));
  }

  /**
   * Runs Berlekamp and Massey's algorithm on one bit of the first n words. In place of its two
   * polynomials it keeps the errors that each makes on the sequence.
   */
  static int complexity(long[] data, int bit, int n) {
    long[] errors = new long[PAD + (n + 63) / 64];
    for (int i = 0; i < n; i++) {
      errors[PAD + (i >>> 6)] |= ((data[i] >>> bit) & 1) << i;
    }
    Recurrence recurrence = new Recurrence(errors);
    for (int i = 0; i < n; i++) {
      recurrence.predict(i);
    }
    return recurrence.length;
  }

  /** The shortest recurrence for the bits so far. */
  private static final class Recurrence {
    int length;
    private long[] errors;
    private long[] spare;

    /** The errors before the length last grew, and the place of the one that made it grow. */
    private long[] correction;

    private int correctionStart = -1;

    /** The correction moved up a word. With one index for all arrays, HotSpot vectorises. */
    private final long[] carried;

    Recurrence(long[] sequence) {
      errors = sequence;
      correction = sequence.clone();
      spare = new long[sequence.length];
      carried = new long[sequence.length];
      carry(PAD);
    }

    void predict(int i) {
      int word = PAD + (i >>> 6);
      if (((errors[word] >>> i) & 1) == 0) {
        return;
      }
      int behind = (i - correctionStart) / Long.SIZE;
      if (behind > 0) {
        System.arraycopy(
            correction, word - 1 - behind, correction, word - 1, errors.length - word + 1);
        correctionStart += Long.SIZE * behind;
        carry(word);
      }
      long[] before = errors;
      addShifted(before, correction, carried, i - correctionStart, word, spare);
      errors = spare;
      if (2 * length > i) {
        spare = before;
      } else {
        spare = correction;
        correction = before;
        correctionStart = i;
        length = i + 1 - length;
        carry(word);
      }
    }

    private void carry(int first) {
      System.arraycopy(correction, first - 1, carried, first, carried.length - first);
    }

    private static void addShifted(
        long[] a, long[] b, long[] carried, int shift, int first, long[] sum) {
      int back = Long.SIZE - 1 - shift;
      for (int i = first; i < sum.length; i++) {
        sum[i] = a[i] ^ (b[i] << shift) ^ ((carried[i] >>> 1) >>> back);
      }
    }
  }
}
