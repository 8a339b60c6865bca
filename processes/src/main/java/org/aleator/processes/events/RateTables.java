package org.aleator.processes.events;

import java.util.List;
import org.aleator.numerics.Require;

/** Square tables of rates, and the choice of one rate among several. */
final class RateTables {
  private RateTables() {}

  /** Returns an immutable copy of a table, which must be square and have no negative entry. */
  static List<List<Double>> checked(String name, List<List<Double>> rows, int size) {
    if (rows.size() != size || rows.stream().anyMatch(row -> row.size() != size)) {
      throw new IllegalArgumentException(
          name + " must have " + size + " rows of " + size + " numbers, but was " + rows);
    }
    rows.forEach(row -> row.forEach(rate -> Require.nonNegative("each of " + name, rate)));
    return rows.stream().map(List::copyOf).toList();
  }

  /** Returns the first index at which the running sum exceeds a level, or -1 if it never does. */
  static int passing(double[] rates, double level) {
    double sum = 0;
    for (int i = 0; i < rates.length; i++) {
      sum += rates[i];
      if (sum > level) {
        return i;
      }
    }
    return -1;
  }
}
