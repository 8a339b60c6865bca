package org.aleator.conformance.entropy;

import java.util.Arrays;
import java.util.Optional;

/**
 * Sorts suffixes by comparing a few dozen bits of them at a time. Packed samples stay in the cache,
 * so this is faster than {@link SuffixArray} on noise. On long repeats it is not, and gives up.
 *
 * <p>A suffix is known by its length, and reads as zeros past its end.
 */
final class WindowSort {
  private static final int BUCKET_BITS = 16;
  private static final int FULLEST_BUCKET = 1 << 20;
  private static final int LONGEST_REPEAT_BITS = 512;

  // An entry is a positive long: a window of a suffix, and then the suffix's length.
  private static final int LENGTH_BITS = Integer.numberOfTrailingZeros(MinEntropy.MAX_BITS) + 1;
  private static final int WINDOW_BITS = Long.SIZE - 1 - LENGTH_BITS;

  private final int length;
  private final int width;
  private final long[] words;

  private WindowSort(Symbols symbols) {
    length = symbols.length();
    width = symbols.width();
    words = new long[length * width / 64 + 3];
    for (int i = 0, at = 0; i < length; i++, at += width) {
      long top = (long) symbols.at(i) << -width;
      words[at >> 6] |= top >>> at;
      words[(at >> 6) + 1] |= (top << 1) << ~at;
    }
  }

  /** Returns what {@link SuffixArray#sharedPrefixes} does, or nothing if it gives up. */
  static Optional<int[]> sharedPrefixes(Symbols symbols) {
    return new WindowSort(symbols).sharedPrefixes();
  }

  private Optional<int[]> sharedPrefixes() {
    int[] borders = bucketSizes();
    int fullest = Arrays.stream(borders).max().orElseThrow();
    if (fullest > FULLEST_BUCKET) {
      return Optional.empty();
    }
    int[] order = distribute(borders);
    long[] entries = new long[fullest];
    int previous = 0;
    for (int bucket = 0; bucket + 1 < borders.length; bucket++) {
      int first = borders[bucket];
      int size = borders[bucket + 1] - first;
      for (int i = 0; i < size; i++) {
        entries[i] = order[first + i];
      }
      if (!sort(entries, 0, size, BUCKET_BITS)) {
        return Optional.empty();
      }
      // The suffixes have served, and their places take the result.
      for (int i = 0; i < size; i++) {
        order[first + i] = shared(previous, suffix(entries[i]));
        previous = suffix(entries[i]);
      }
    }
    return Optional.of(order);
  }

  private int[] bucketSizes() {
    int[] sizes = new int[(1 << BUCKET_BITS) + 1];
    for (int suffix = 1; suffix <= length; suffix++) {
      sizes[bucket(suffix)]++;
    }
    return sizes;
  }

  /** Returns the suffixes bucket by bucket, and turns each bucket's size into its start. */
  private int[] distribute(int[] borders) {
    for (int bucket = 1; bucket < borders.length; bucket++) {
      borders[bucket] += borders[bucket - 1];
    }
    int[] order = new int[length];
    for (int suffix = 1; suffix <= length; suffix++) {
      order[--borders[bucket(suffix)]] = suffix;
    }
    return order;
  }

  /** Sorts suffixes whose first bits are equal, and returns whether that succeeded. */
  private boolean sort(long[] entries, int from, int to, int equalBits) {
    if (equalBits > LONGEST_REPEAT_BITS) {
      return false;
    }
    for (int i = from; i < to; i++) {
      int suffix = suffix(entries[i]);
      entries[i] = ((window(suffix, equalBits) >>> -WINDOW_BITS) << LENGTH_BITS) | suffix;
    }
    Arrays.sort(entries, from, to);
    int seen = equalBits + WINDOW_BITS;
    for (int start = from, end; start < to; start = end) {
      end = start + 1;
      // One that has ended is already ahead of the longer ones that it ties with.
      while (end < to
          && (entries[start] ^ entries[end]) >> LENGTH_BITS == 0
          && suffix(entries[start]) * width > seen) {
        end++;
      }
      if (end - start > 1 && !sort(entries, start, end, seen)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many symbols two suffixes have in common. */
  private int shared(int one, int other) {
    int room = Math.min(one, other) * width;
    int bits = 0;
    for (int equal = 64; equal == 64 && bits < room; bits += equal) {
      equal = Long.numberOfLeadingZeros(window(one, bits) ^ window(other, bits));
    }
    return Math.min(bits, room) / width;
  }

  private int bucket(int suffix) {
    return (int) (window(suffix, 0) >>> -BUCKET_BITS);
  }

  private long window(int suffix, int skippedBits) {
    int at = (length - suffix) * width + skippedBits;
    return (words[at >> 6] << at) | ((words[(at >> 6) + 1] >>> 1) >>> ~at);
  }

  private static int suffix(long entry) {
    return (int) entry & ((1 << LENGTH_BITS) - 1);
  }
}
