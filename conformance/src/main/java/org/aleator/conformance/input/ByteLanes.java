package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteOrder;
import java.util.Arrays;

/** Tells samples of several bytes from single bytes, by how each place in a sample is spread. */
final class ByteLanes {
  private static final int FEWEST_BYTES = 1024;

  /** Counters and fixed patterns of bytes repeat after this many, and are faults, not samples. */
  private static final int PATTERN = 768;

  private ByteLanes() {}

  /** Returns the bytes of each sample: 1, unless the places differ far beyond chance. */
  static int sampleBytes(byte[] head) {
    int length = head.length;
    if (length < FEWEST_BYTES || Arrays.equals(head, 0, length - PATTERN, head, PATTERN, length)) {
      return 1;
    }
    int best = 1;
    double greatest = 0.04;
    for (int lanes : new int[] {2, 3, 4, 8}) {
      double contrast = contrast(head, lanes);
      if (contrast > 1.25 * greatest) {
        greatest = contrast;
        best = lanes;
      }
    }
    return best;
  }

  /**
   * Pearson's statistic for equal spreads, less ten standard deviations of chance, for each byte.
   */
  static double contrast(byte[] head, int lanes) {
    int length = head.length - head.length % lanes;
    int[][] counts = new int[256][lanes];
    for (int i = 0; i < length; i++) {
      counts[head[i] & 0xff][i % lanes]++;
    }
    double statistic = 0;
    int freedom = 0;
    for (int[] ofValue : counts) {
      double expected = (double) Arrays.stream(ofValue).sum() / lanes;
      if (expected > 0) {
        freedom += lanes - 1;
        for (int count : ofValue) {
          statistic += (count - expected) * (count - expected) / expected;
        }
      }
    }
    return (statistic - freedom - 10 * Math.sqrt(2.0 * freedom)) / length;
  }

  /** Returns the order in which the samples take clearly smaller steps, or else the usual one. */
  static ByteOrder order(byte[] head, int bytes, ByteOrder usual) {
    ByteOrder other = usual == BIG_ENDIAN ? LITTLE_ENDIAN : BIG_ENDIAN;
    return head.length >= FEWEST_BYTES
            && steps(head, bytes, other) < 0.8 * steps(head, bytes, usual)
        ? other
        : usual;
  }

  private static double steps(byte[] head, int bytes, ByteOrder order) {
    Capture.Words words = new Capture.Words(bytes, order, false, 0, false);
    double sum = 0;
    for (int at = bytes; at + bytes <= head.length; at += bytes) {
      // The step wraps round, so that signed samples need no case of their own.
      sum += Math.abs(
          (double) ((words.at(head, at) - words.at(head, at - bytes)) << (64 - 8 * bytes)));
    }
    return sum;
  }
}
