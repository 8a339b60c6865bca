package org.aleator.processes.estimation.hurst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.minima.IntervalSearch;

/** A local minimum of a deviance in H, and the range of H that leads down to it. */
public record LikelihoodBasin(double lowest, double hurst, double highest) {
  private static final double[] GRID = {
    WhittleLikelihood.LOWEST,
    0.02,
    0.06,
    0.12,
    0.2,
    0.3,
    0.4,
    0.5,
    0.6,
    0.7,
    0.8,
    0.9,
    WhittleLikelihood.HIGHEST
  };

  /** Returns the minima that a coarse grid shows, up to {@code margin} above the lowest. */
  public static List<LikelihoodBasin> all(DoubleUnaryOperator deviance, double margin) {
    double[] heights = Arrays.stream(GRID).map(deviance).toArray();
    List<LikelihoodBasin> basins = new ArrayList<>();
    double limit = Arrays.stream(heights).min().orElseThrow() + margin;
    int last = GRID.length - 1;
    int rim = 0;
    while (rim < last) {
      int bottom = rim;
      while (bottom < last && !(heights[bottom + 1] >= heights[bottom])) {
        bottom++;
      }
      int nextRim = bottom;
      while (nextRim < last && heights[nextRim + 1] >= heights[nextRim]) {
        nextRim++;
      }
      if (!(heights[bottom] > limit)) {
        basins.add(
            new LikelihoodBasin(GRID[rim], GRID[bottom], GRID[nextRim]).descend(deviance, 1e-6));
      }
      rim = nextRim;
    }
    return basins;
  }

  public LikelihoodBasin descend(DoubleUnaryOperator deviance, double tolerance) {
    return new LikelihoodBasin(
        lowest, IntervalSearch.minimise(deviance, lowest, hurst, highest, tolerance), highest);
  }
}
