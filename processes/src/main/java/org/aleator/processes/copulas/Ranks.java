package org.aleator.processes.copulas;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Ranks of finite values, and their correlation, in time n log n. */
final class Ranks {
  private Ranks() {}

  /** Returns, for each value, how many values are smaller. */
  static int[] below(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return Arrays.stream(values)
        .mapToInt(x -> {
          int low = 0;
          for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x) {
              low = middle + 1;
            } else {
              high = middle;
            }
          }
          return low;
        })
        .toArray();
  }

  /** Returns, for each rank of {@link #below}, how many values share it. */
  static int[] multiplicities(int[] ranks) {
    int[] counts = new int[ranks.length];
    for (int rank : ranks) {
      counts[rank]++;
    }
    return counts;
  }

  /** Returns Kendall's tau-b, which allows for ties, or 0 if a variable is constant. */
  static double kendallsTau(int[] x, int[] y) {
    int size = x.length;
    long[] pairs = IntStream.range(0, size)
        .mapToLong(i -> (long) x[i] << 32 | y[i])
        .sorted()
        .toArray();
    // Fenwick's tree counts the y of the pairs whose x is smaller than the current one.
    int[] tree = new int[size + 1];
    long surplus = 0;
    int entered = 0;
    for (long pair : pairs) {
      for (; entered < pair >> 32; entered++) {
        for (int node = (int) pairs[entered] + 1; node <= size; node += node & -node) {
          tree[node]++;
        }
      }
      surplus += countBelow(tree, (int) pair) - (entered - countBelow(tree, (int) pair + 1));
    }
    // The ranks add up to the number of pairs that are not tied.
    double untied = (double) Arrays.stream(x).asLongStream().sum()
        * (double) Arrays.stream(y).asLongStream().sum();
    return untied == 0 ? 0 : surplus / Math.sqrt(untied);
  }

  private static long countBelow(int[] tree, int rank) {
    long count = 0;
    for (int node = rank; node > 0; node -= node & -node) {
      count += tree[node];
    }
    return count;
  }
}
