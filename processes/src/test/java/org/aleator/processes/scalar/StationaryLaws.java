package org.aleator.processes.scalar;

import java.util.function.DoubleUnaryOperator;

/** Distribution functions from densities that are known up to a factor. */
public final class StationaryLaws {
  private static final int CELLS = 4000;

  private StationaryLaws() {}

  /** Integrates a density, given its logarithm, by the midpoint rule. */
  public static DoubleUnaryOperator cumulative(
      DoubleUnaryOperator logDensity, double from, double to) {
    double width = (to - from) / CELLS;
    double[] sums = new double[CELLS + 1];
    for (int i = 0; i < CELLS; i++) {
      sums[i + 1] = sums[i] + Math.exp(logDensity.applyAsDouble(from + (i + 0.5) * width));
    }
    return x ->
        sums[(int) Math.max(0, Math.min(CELLS, Math.round((x - from) / width)))] / sums[CELLS];
  }
}
