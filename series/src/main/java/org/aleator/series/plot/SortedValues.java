package org.aleator.series.plot;

import java.util.stream.DoubleStream;

/** Values in increasing order, without those that are NaN. */
final class SortedValues {
  /** In widths of the middle 90%. A normal value lies farther out less than once in 10^10. */
  private static final double FENCE = 1.5;

  private final double[] sorted;

  SortedValues(DoubleStream values) {
    // Adding 0 makes -0 sort as 0.
    sorted = values.filter(v -> !Double.isNaN(v)).map(v -> v + 0.0).sorted().toArray();
  }

  int count() {
    return sorted.length;
  }

  /** Returns the inverse of the empirical distribution function, or NaN if there are no values. */
  double percentile(int percent) {
    int rank = (int) ((percent * (long) sorted.length + 99) / 100);
    return sorted.length == 0 ? Double.NaN : sorted[Math.max(0, rank - 1)];
  }

  Span span() {
    return new Span(percentile(0), percentile(100));
  }

  /** Returns the span without the outliers that would squeeze the other values into a corner. */
  Span bulk() {
    Span fences = new Span(percentile(5), percentile(95)).widened(FENCE);
    return fences.isPoint() ? span() : Span.of(stream().filter(fences::contains));
  }

  DoubleStream stream() {
    return DoubleStream.of(sorted);
  }
}
