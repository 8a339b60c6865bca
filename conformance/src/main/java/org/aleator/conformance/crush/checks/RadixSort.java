package org.aleator.conformance.crush.checks;

import java.util.Arrays;

/**
 * Sorts numbers that are not negative, several times faster than {@link Arrays#sort} if they are
 * evenly spread. Their top bits deal them into piles that fit the cache, and the next bits deal
 * each pile so finely that little is left to do.
 */
final class RadixSort {
  private static final int PILE_BITS = 12;

  /** The most keys with the same leading bits that are left to an insertion sort. */
  private static final int CROWD = 32;

  /** An odd multiplier that carries every bit upwards: 2^64 divided by the golden ratio. */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  private final long[] piles;

  /** Makes a sorter for arrays of one length. */
  RadixSort(int length) {
    piles = new long[length];
  }

  /** Sorts keys of so many bits, which must be 24 or more. */
  void sort(long[] keys, int bits) {
    int firstBits = Math.max(0, 32 - Integer.numberOfLeadingZeros(keys.length) - PILE_BITS);
    int[] pileEnds = new int[1 << firstBits];
    deal(keys, piles, 0, keys.length, bits - firstBits, pileEnds);
    int[] ends = new int[2 << PILE_BITS];
    int start = 0;
    for (int end : pileEnds) {
      if (deal(piles, keys, start, end, bits - firstBits - PILE_BITS - 1, ends) > CROWD) {
        Arrays.sort(keys, start, end);
      } else {
        insertionSort(keys, start, end);
      }
      start = end;
    }
  }

  /** Returns how many of the keys equal an earlier one, and overwrites them. */
  int repeats(long[] keys) {
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (keys[i] * SPREAD) & Long.MAX_VALUE; // Different keys stay different.
    }
    sort(keys, Long.SIZE - 1);
    int repeats = 0;
    for (int i = 1; i < keys.length; i++) {
      repeats += keys[i] == keys[i - 1] ? 1 : 0;
    }
    return repeats;
  }

  /** Orders a range by one digit, notes where each value ends, and returns the greatest count. */
  private static int deal(long[] from, long[] to, int start, int end, int shift, int[] ends) {
    int mask = ends.length - 1;
    Arrays.fill(ends, 0);
    for (int i = start; i < end; i++) {
      ends[(int) (from[i] >>> shift) & mask]++;
    }
    int most = 0;
    int next = start;
    for (int digit = 0; digit < ends.length; digit++) {
      int count = ends[digit];
      most = Math.max(most, count);
      ends[digit] = next;
      next += count;
    }
    for (int i = start; i < end; i++) {
      to[ends[(int) (from[i] >>> shift) & mask]++] = from[i];
    }
    return most;
  }

  private static void insertionSort(long[] keys, int start, int end) {
    for (int i = start + 1; i < end; i++) {
      long key = keys[i];
      int place = i;
      for (; place > start && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
      }
      keys[place] = key;
    }
  }
}
