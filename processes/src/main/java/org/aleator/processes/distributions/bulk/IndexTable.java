package org.aleator.processes.distributions.bulk;

import java.util.Arrays;

/**
 * Turns a 64-bit word into one of up to 4,096 consecutive integers, with given weights. Immutable.
 *
 * <p>The word's low bits pick one of many equal cells, nearly all of which belong wholly to one
 * integer. The few left over share the remainders of the weights through Walker's alias method, on
 * the word's other bits. Probabilities are multiples of 2^-62, so rarer integers are left out.
 */
final class IndexTable {
  static final int MOST_WEIGHTS = 4096;

  private static final int BITS = 62;
  private static final int ALIAS_BITS = 51;
  private static final int CELLS = 8192;
  private static final long CELL_WEIGHT = (1L << BITS) / CELLS;

  private final int first;

  /** Floats, since they convert to doubles faster than ints do. */
  private final float[] cells = new float[CELLS];

  private final int wholeCells;

  /** Each slot holds its threshold, and below that, in the bits of an index, its alias. */
  private final long[] slots;

  /** Takes weights in any unit for the integers from {@code first} on, which are below 2^24. */
  IndexTable(int first, double[] heights) {
    this.first = first;
    long[] weights = whole(heights, heights.length, 1L << BITS);
    double[] remainders = new double[heights.length];
    int cell = 0;
    for (int i = 0; i < weights.length; i++) {
      int end = cell + (int) (weights[i] / CELL_WEIGHT);
      Arrays.fill(cells, cell, end, (float) (first + i));
      cell = end;
      remainders[i] = (double) (weights[i] % CELL_WEIGHT);
    }
    wholeCells = cell;
    slots = cell == CELLS
        ? new long[1]
        : pair(whole(remainders, 2 * Integer.highestOneBit(heights.length), 1L << ALIAS_BITS));
  }

  /** Scales weights to whole numbers with this sum, and pads them with zeros. */
  private static long[] whole(double[] heights, int length, long sum) {
    double total = 0;
    int greatest = 0;
    for (int i = 0; i < heights.length; i++) {
      total += heights[i];
      greatest = heights[i] > heights[greatest] ? i : greatest;
    }
    long[] weights = new long[length];
    for (int i = 0; i < heights.length; i++) {
      weights[i] = Math.round(heights[i] / total * (double) sum);
    }
    weights[greatest] += sum - Arrays.stream(weights).sum();
    return weights;
  }

  /** Tops up each light slot from a heavy one (Vose, 1991). Whole numbers leave no remainder. */
  private static long[] pair(long[] weights) {
    int size = weights.length;
    long capacity = Arrays.stream(weights).sum() / size;
    long[] slots = new long[size];
    // Light slots are stacked from the front, and heavy ones from the back.
    int[] stacks = new int[size];
    int light = 0;
    int heavy = size;
    for (int i = 0; i < size; i++) {
      slots[i] = i;
      stacks[weights[i] < capacity ? light++ : --heavy] = i;
    }
    while (light > 0) {
      int slot = stacks[--light];
      int alias = stacks[heavy];
      slots[slot] = weights[slot] * size + alias;
      weights[alias] -= capacity - weights[slot];
      if (weights[alias] < capacity) {
        stacks[light++] = alias;
        heavy++;
      }
    }
    return slots;
  }

  /** Writes one integer for each of the first words. */
  void convert(long[] words, int count, double[] values, int offset) {
    for (int i = 0; (i = lookUp(words, i, count, values, offset)) < count; i++) {
      values[offset + i] = first + remainder(words[i]);
    }
  }

  /** Converts words up to the first that misses the whole cells, and returns its index. */
  private int lookUp(long[] words, int from, int to, double[] values, int offset) {
    float[] table = cells;
    int mask = table.length - 1;
    int whole = wholeCells;
    for (int i = from; i < to; i++) {
      int cell = (int) words[i] & mask;
      if (cell >= whole) {
        return i;
      }
      values[offset + i] = table[cell];
    }
    return to;
  }

  private int remainder(long word) {
    long bits = word >>> (Long.SIZE - ALIAS_BITS);
    int mask = slots.length - 1;
    int index = (int) bits & mask;
    int alias = (int) slots[index] & mask;
    // A branch here would often be mispredicted.
    int below = (int) (((bits | mask) - slots[index]) >> 63);
    return alias ^ ((alias ^ index) & below);
  }
}
