package org.aleator.conformance.crush.checks;

/**
 * Counts repeats among 32-bit keys without sorting them. The low bits deal the keys into piles, and
 * a table of one bit for each value of the high bits is small enough for the cache.
 */
final class NarrowRepeats {
  private static final int PILE_BITS = 10;
  private static final int PILES = 1 << PILE_BITS;

  private NarrowRepeats() {}

  /** Returns how many of the keys equal an earlier one. */
  static int count(int[] keys) {
    int[] ends = starts(keys);
    int[] piles = deal(keys, ends);
    long[] seen = new long[(1 << (Integer.SIZE - PILE_BITS)) / Long.SIZE];
    int repeats = 0;
    for (int pile = 0; pile < PILES; pile++) {
      repeats += countInPile(piles, pile == 0 ? 0 : ends[pile - 1], ends[pile], seen);
    }
    return repeats;
  }

  private static int[] starts(int[] keys) {
    int[] starts = new int[PILES + 1];
    for (int key : keys) {
      starts[1 + (key & (PILES - 1))]++;
    }
    for (int pile = 0; pile < PILES; pile++) {
      starts[pile + 1] += starts[pile];
    }
    return starts;
  }

  /** Returns the keys' high bits, pile by pile, and moves each pile's start to its end. */
  private static int[] deal(int[] keys, int[] starts) {
    int[] piles = new int[keys.length];
    for (int key : keys) {
      piles[starts[key & (PILES - 1)]++] = key >>> PILE_BITS;
    }
    return piles;
  }

  /** Takes an empty table, and leaves it empty. */
  private static int countInPile(int[] piles, int start, int end, long[] seen) {
    int repeats = 0;
    for (int i = start; i < end; i++) {
      repeats += (int) (seen[piles[i] >>> 6] >>> piles[i]) & 1;
      seen[piles[i] >>> 6] |= 1L << piles[i];
    }
    for (int i = start; i < end; i++) {
      seen[piles[i] >>> 6] = 0;
    }
    return repeats;
  }
}
