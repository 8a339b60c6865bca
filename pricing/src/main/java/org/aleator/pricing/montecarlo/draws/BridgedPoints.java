package org.aleator.pricing.montecarlo.draws;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.aleator.generators.Generator;
import org.aleator.processes.TimeGrid;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * Builds each factor's Brownian motion by a bridge: its end first, then its middle, and so on. The
 * first and most important of those draws come from a point set, and the rest are pseudorandom.
 */
final class BridgedPoints implements NormalSource {
  /** Sets a point to a weighted mean of two known ones, plus noise. */
  private record Split(int left, int point, int right, double rightShare, double deviation) {}

  private final long pointSeed;
  private final long scramblingSeed;
  private final TimeGrid grid;
  private final PointSet points;
  private final int dimensions;
  private final List<Split> splits = new ArrayList<>();
  private final double[][] motion;

  BridgedPoints(long seed, TimeGrid grid, PointSet points, int dimensions) {
    pointSeed = NormalSource.stream(seed, 0).nextLong();
    scramblingSeed = NormalSource.stream(seed, 1).nextLong();
    this.grid = grid;
    this.points = points;
    this.dimensions = dimensions;
    motion = new double[grid.points()][LANES];
    splits.add(new Split(0, grid.steps(), 0, 0, Math.sqrt(grid.horizon())));
    Queue<int[]> gaps = new ArrayDeque<>(List.of(new int[] {0, grid.steps()}));
    while (!gaps.isEmpty()) {
      int[] gap = gaps.remove();
      int middle = (gap[0] + gap[1]) / 2;
      if (middle > gap[0]) {
        double before = grid.time(middle) - grid.time(gap[0]);
        double after = grid.time(gap[1]) - grid.time(middle);
        double share = before / (before + after);
        splits.add(new Split(gap[0], middle, gap[1], share, Math.sqrt(share * after)));
        gaps.add(new int[] {gap[0], middle});
        gaps.add(new int[] {middle, gap[1]});
      }
    }
  }

  @Override
  public void fill(long batch, double[][][] normals) {
    Generator fresh = NormalSource.stream(pointSeed, batch);
    Generator scrambling = NormalSource.stream(scramblingSeed, batch % SCRAMBLINGS);
    int first = Math.toIntExact(batch / SCRAMBLINGS * LANES);
    int dimension = 0;
    for (int rank = 0; rank < grid.steps(); rank++) {
      for (double[][] factor : normals) {
        double[] row = factor[rank];
        if (dimension < dimensions) {
          points.fill(dimension++, first, scrambling, fresh, row);
          for (int lane = 0; lane < LANES; lane++) {
            row[lane] = -Math.sqrt(2) * InverseErfc.value(2 * row[lane]);
          }
        } else {
          fresh.fillGaussian(row, 0, LANES);
        }
      }
    }
    for (double[][] factor : normals) {
      bridge(factor);
    }
  }

  /** Replaces draws in the order of the splits by standardised increments in the order of time. */
  private void bridge(double[][] rows) {
    for (int rank = 0; rank < rows.length; rank++) {
      Split split = splits.get(rank);
      double[] left = motion[split.left];
      double[] right = motion[split.right];
      double[] point = motion[split.point];
      double[] draws = rows[rank];
      for (int lane = 0; lane < LANES; lane++) {
        point[lane] = left[lane]
            + split.rightShare * (right[lane] - left[lane])
            + split.deviation * draws[lane];
      }
    }
    for (int step = 0; step < rows.length; step++) {
      double scale = 1 / Math.sqrt(grid.step(step));
      double[] from = motion[step];
      double[] to = motion[step + 1];
      double[] row = rows[step];
      for (int lane = 0; lane < LANES; lane++) {
        row[lane] = (to[lane] - from[lane]) * scale;
      }
    }
  }
}
