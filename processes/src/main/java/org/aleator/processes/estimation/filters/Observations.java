package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import org.aleator.numerics.Require;

/** Checks what the filters are given. */
final class Observations {
  private Observations() {}

  /** Makes each value an observation of one number. */
  static double[][] rows(double[] values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  /** Refuses gaps, and a result for states of this dimension that would not fit in memory. */
  static void check(double[][] observations, int dimension) {
    Require.count("the number of observations", observations.length, 1, Long.MAX_VALUE);
    Require.memory(
        "the filtered states", observations.length * 8.0 * (dimension + 2) * (dimension + 3));
    for (int step = 0; step < observations.length; step++) {
      double[] row = observations[step];
      if (row.length != observations[0].length || !Arrays.stream(row).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("each observation must be " + observations[0].length
            + " finite numbers, with no gaps, but the one at index " + step + " was "
            + Arrays.toString(row));
      }
    }
  }
}
