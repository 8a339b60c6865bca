package org.aleator.gpu;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How the work is cut to fit a device. It never changes a path.
 *
 * @param precision the arithmetic
 * @param pairs the most pairs of paths in a batch
 * @param tile how many complex values a work-group holds in local memory, a power of two
 * @param group the most work-items in a work-group
 */
record BatchPlan(DevicePrecision precision, int pairs, int tile, int group) {
  /**
   * One pass of the FFT, in base-2 logarithms.
   *
   * @param spanBits the length of the transforms that it joins
   * @param radixBits how many of them make each new one
   * @param columnBits how many such joins a work-group makes
   */
  record Pass(int spanBits, int radixBits, int columnBits) {}

  /** Thousands of work-groups, yet kernels short enough for a card that also drives a screen. */
  private static final int COEFFICIENTS_PER_BATCH = 1 << 22;

  private static final int LARGEST_GROUP = 256;
  private static final int LARGEST_TILE = 2048;
  private static final int SMALLEST_TILE = 4;

  /** Sixteen complex floats fill a cache line of 128 bytes. */
  private static final int RUN_BITS = 4;

  /** Takes at most half of each kind of memory, which leaves room for the driver and others. */
  static BatchPlan of(
      FractionalSimulation simulation, DevicePrecision precision, DeviceLimits limits) {
    if (precision == DevicePrecision.DOUBLE && !limits.doubles()) {
      throw new OpenClException(
          "the device has no double precision; ask for single precision, or choose another device");
    }
    int complexBytes = 2 * precision.bytes();
    int tile =
        (int) Long.highestOneBit(Math.min(LARGEST_TILE, limits.localMemory() / 2 / complexBytes));
    if (tile < SMALLEST_TILE) {
      throw new OpenClException("the device has too little local memory (" + limits.localMemory()
          + " bytes); choose another device");
    }
    int group = (int) Math.min(LARGEST_GROUP, limits.largestGroup());
    long totals = new BatchPlan(precision, 1, tile, group)
        .tileCounts(simulation).stream().mapToLong(count -> count).sum();
    long row = (long) simulation.size() * complexBytes;
    long perPair = 2 * row + totals * complexBytes;
    long tables = row + (simulation.size() / 2 + 1L) * precision.bytes();
    long fitting = Math.min((limits.memory() / 2 - tables) / perPair, limits.largestBuffer() / row);
    if (fitting < 1) {
      throw new OpenClException(String.format(
          Locale.ROOT,
          "the device has too little memory: %,d steps need %,.1f MB with %,.1f MB in one buffer,"
              + " but it has %,.1f MB and allows %,.1f MB; take fewer steps%s",
          simulation.points() - 1,
          2 * (tables + perPair) / 1e6,
          row / 1e6,
          limits.memory() / 1e6,
          limits.largestBuffer() / 1e6,
          precision == DevicePrecision.DOUBLE ? ", or ask for single precision" : ""));
    }
    int wanted = Math.max(1, COEFFICIENTS_PER_BATCH / simulation.size());
    return new BatchPlan(precision, (int) Math.min(wanted, fitting), tile, group);
  }

  /** Returns one pass if a row fits in a tile, or else the fewest that still move long runs. */
  List<Pass> passes(int size) {
    int sizeBits = Integer.numberOfTrailingZeros(size);
    int tileBits = Integer.numberOfTrailingZeros(tile);
    int mostBits = size <= tile ? tileBits : Math.max(1, tileBits - RUN_BITS);
    List<Pass> passes = new ArrayList<>();
    int spanBits = 0;
    for (int left = (sizeBits + mostBits - 1) / mostBits; left > 0; left--) {
      int radixBits = (sizeBits - spanBits) / left;
      passes.add(new Pass(spanBits, radixBits, Math.min(tileBits, sizeBits) - radixBits));
      spanBits += radixBits;
    }
    return passes;
  }

  /** Returns the values in a tile of a running sum, whose tree takes twice that room. */
  int leaves(int count) {
    return Math.min(tile / 2, Integer.highestOneBit(2 * count - 1));
  }

  /** Returns the tiles of a path's running sum, then those of their totals, and so on down to 1. */
  List<Integer> tileCounts(FractionalSimulation simulation) {
    List<Integer> counts = new ArrayList<>();
    for (int count = simulation.points(); simulation.isSummed() && count > 1; ) {
      count = (count + leaves(count) - 1) / leaves(count);
      counts.add(count);
    }
    return counts;
  }
}
