package org.aleator.generators.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/**
 * The ways of filling, shuffling and sampling that the originals share. Each brings its own
 * {@code below}, which draws an integer from 0 up to but excluding its argument.
 */
final class Sequences {
  /** The longest array that every JVM can make. */
  private static final int LONGEST = Integer.MAX_VALUE - 8;

  private Sequences() {}

  static double[] doubles(int size, DoubleSupplier draw) {
    double[] values = new double[Arguments.count("size", size)];
    Arrays.setAll(values, i -> draw.getAsDouble());
    return values;
  }

  static long[] longs(int size, LongSupplier draw) {
    long[] values = new long[Arguments.count("size", size)];
    Arrays.setAll(values, i -> draw.getAsLong());
    return values;
  }

  static int[] narrow(long[] values) {
    int[] narrow = new int[values.length];
    Arrays.setAll(narrow, i -> (int) values[i]);
    return narrow;
  }

  /** Returns 0 to n - 1. */
  static int[] range(long n) {
    Arguments.check(
        n >= 0 && n <= LONGEST,
        "the population size",
        "lie in 0..2^31 - 9 when the whole population is held in an array",
        n);
    int[] values = new int[(int) n];
    Arrays.setAll(values, i -> i);
    return values;
  }

  /** Returns the items at these indexes, in a new list. */
  static <T> List<T> take(List<T> items, long[] indexes) {
    List<T> source = items instanceof RandomAccess ? items : new ArrayList<>(items);
    List<T> taken = new ArrayList<>(indexes.length);
    for (long index : indexes) {
      taken.add(source.get((int) index));
    }
    return taken;
  }

  /** Exchanges two places of a sequence. */
  interface Swap {
    void apply(int i, int j);
  }

  static Swap swapIn(int[] values) {
    return (i, j) -> {
      int held = values[i];
      values[i] = values[j];
      values[j] = held;
    };
  }

  static Swap swapIn(long[] values) {
    return (i, j) -> {
      long held = values[i];
      values[i] = values[j];
      values[j] = held;
    };
  }

  static Swap swapIn(double[] values) {
    return (i, j) -> {
      double held = values[i];
      values[i] = values[j];
      values[j] = held;
    };
  }

  /** Durstenfeld's shuffle from the last of n places, stopped when {@code count} are settled. */
  static void shuffleTail(int n, int count, LongUnaryOperator below, Swap swap) {
    for (int i = n - 1; i >= Math.max(1, n - count); i--) {
      swap.apply(i, (int) below.applyAsLong(i + 1));
    }
  }

  static void shuffle(int n, LongUnaryOperator below, Swap swap) {
    shuffleTail(n, n, below, swap);
  }

  /** Works on a copy, so that a linked list takes linear time too. */
  static <T> void shuffle(List<T> items, LongUnaryOperator below) {
    List<T> copy = new ArrayList<>(items);
    shuffle(copy.size(), below, (i, j) -> copy.set(i, copy.set(j, copy.get(i))));
    var places = items.listIterator();
    for (T item : copy) {
      places.next();
      places.set(item);
    }
  }

  /** Draws distinct indexes from a pool, whose last index fills each gap. */
  static long[] distinctFromPool(long n, int size, LongUnaryOperator below) {
    int[] pool = range(n);
    long[] drawn = new long[size];
    for (int i = 0, left = pool.length; i < size; i++) {
      int place = (int) below.applyAsLong(left);
      drawn[i] = pool[place];
      pool[place] = pool[--left];
    }
    return drawn;
  }

  /** Draws distinct indexes by drawing again after each repeat. */
  static long[] distinctByRejection(long n, int size, LongUnaryOperator below) {
    Set<Long> seen = new HashSet<>();
    return longs(size, () -> {
      long index;
      do {
        index = below.applyAsLong(n);
      } while (!seen.add(index));
      return index;
    });
  }

  /** Returns running totals, added from left to right. */
  static double[] cumulative(double[] weights) {
    double[] totals = weights.clone();
    for (int i = 1; i < totals.length; i++) {
      totals[i] += totals[i - 1];
    }
    return totals;
  }

  /** Returns the first index whose running total exceeds a value, or else the last index. */
  static int firstAbove(double[] totals, double value) {
    int from = 0;
    for (int to = totals.length - 1; from < to; ) {
      int middle = (from + to) >>> 1;
      if (totals[middle] > value) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }
}
