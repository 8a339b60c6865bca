package org.aleator.series.regression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleator.series.regression.Design.Column;

/**
 * The inner products of columns. Two lags of the same arrays at the same distance share all their
 * terms but those at the ends, so p lags cost O(np) rather than O(np²).
 */
final class CrossProducts {
  /** So many rows of every array fit in the cache together. */
  private static final int BLOCK = 2048;

  @SuppressWarnings("ArrayRecordComponent") // The arrays' identities are what is compared.
  private record Pair(double[] first, double[] second, int shift) {
    static Pair of(Column first, Column second) {
      return new Pair(first.values(), second.values(), second.start() - first.start());
    }

    double sum(int from, int to) {
      return Sums.products(first, second, from, shift, to - from);
    }
  }

  private CrossProducts() {}

  /** Returns a square array with the products in its lower triangle. */
  static double[][] of(List<Column> columns, int rows) {
    int size = columns.size();
    // Every column covers these indices of its array.
    int from = columns.stream().mapToInt(Column::start).max().orElseThrow();
    int to = columns.stream().mapToInt(Column::start).min().orElseThrow() + rows;
    Map<Pair, Integer> places = new HashMap<>();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        Pair pair = Pair.of(columns.get(i), columns.get(j));
        if (places.putIfAbsent(pair, pairs.size()) == null) {
          pairs.add(pair);
        }
      }
    }
    double[] shared = new double[pairs.size()];
    for (int block = from; block < to; block += BLOCK) {
      for (int p = 0; p < shared.length; p++) {
        shared[p] += pairs.get(p).sum(block, Math.min(to, block + BLOCK));
      }
    }
    double[][] products = new double[size][size];
    for (int i = 0; i < size; i++) {
      int start = columns.get(i).start();
      for (int j = 0; j <= i; j++) {
        Pair pair = Pair.of(columns.get(i), columns.get(j));
        products[i][j] = from < to
            ? pair.sum(start, from)
                + shared[requireNonNull(places.get(pair))]
                + pair.sum(to, start + rows)
            : pair.sum(start, start + rows);
      }
    }
    return products;
  }
}
