package org.aleator.conformance.sts.checks;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** One stream, packed most significant bit first. Reading past its end gives zeros. */
public final class BitStream {
  /** The length that SP 800-22 recommends, and that four of its tests need. */
  public static final int STANDARD_LENGTH = 1_000_000;

  /** Wider patterns are counted one by one, since a table of their groups would leave the cache. */
  private static final int WIDEST_GROUPED = 12;

  private final long[] words;
  private final int length;

  /** Copies the first bits of an array, in which the rest of their last byte is zero. */
  public BitStream(byte[] bytes, int length) {
    this.length = length;
    words = new long[length / 64 + 2];
    int used = (length + 7) / 8;
    byte[] padded = Arrays.copyOf(bytes, 8 * words.length);
    Arrays.fill(padded, used, padded.length, (byte) 0);
    ByteBuffer.wrap(padded).asLongBuffer().get(words);
  }

  int length() {
    return length;
  }

  int at(int position) {
    return (int) (words[position >> 6] >>> ~position) & 1;
  }

  /** Returns 1 to 64 bits as a number. */
  long window(int position, int width) {
    int word = position >> 6;
    long joined = (words[word] << position) | ((words[word + 1] >>> 1) >>> ~position);
    return joined >>> (64 - width);
  }

  public int ones(int from, int count) {
    int ones = 0;
    for (int done = 0; done < count; done += 64) {
      ones += Long.bitCount(window(from + done, Math.min(64, count - done)));
    }
    return ones;
  }

  /** Counts each pattern of up to 32 bits that lies wholly within a stretch. */
  int[] patterns(int from, int count, int width) {
    int starts = Math.max(0, count - width + 1);
    int[] counts = width <= WIDEST_GROUPED && starts >= 128 << width
        ? countInGroups(from, starts / 32, width)
        : countSingly(from, starts / 32, width);
    for (int start = starts / 32 * 32; start < starts; start++) {
      counts[(int) window(from + start, width)]++;
    }
    return counts;
  }

  /** Counts the patterns at so many batches of 32 starts. */
  private int[] countSingly(int from, int batches, int width) {
    int[] counts = new int[1 << width];
    for (int batch = 0; batch < batches; batch++) {
      long ahead = window(from + 32 * batch, 31 + width);
      for (int shift = 0; shift < 32; shift++) {
        counts[(int) (ahead >>> shift) & (counts.length - 1)]++;
      }
    }
    return counts;
  }

  /** Does the same in a quarter of the steps: four neighbours lie in a pattern 3 bits wider. */
  private int[] countInGroups(int from, int batches, int width) {
    int[] groups = new int[8 << width];
    for (int batch = 0; batch < batches; batch++) {
      long ahead = window(from + 32 * batch, 31 + width);
      for (int shift = 0; shift < 32; shift += 4) {
        groups[(int) (ahead >>> shift) & (groups.length - 1)]++;
      }
    }
    int[] counts = new int[1 << width];
    for (int group = 0; group < groups.length; group++) {
      for (int shift = 0; shift < 4; shift++) {
        counts[(group >> shift) & (counts.length - 1)] += groups[group];
      }
    }
    return counts;
  }

  /** Counts each pattern in the stream bent into a ring. */
  int[] ringPatterns(int width) {
    int[] counts = patterns(0, length, width);
    for (int wrapped = 1; wrapped < width; wrapped++) {
      int tail = width - wrapped;
      counts[(int) ((window(length - tail, tail) << wrapped) | window(0, wrapped))]++;
    }
    return counts;
  }
}
