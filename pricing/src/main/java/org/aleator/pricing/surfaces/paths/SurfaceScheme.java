package org.aleator.pricing.surfaces.paths;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * Steps a log moneyness, and Heston's variance if there is one, with one normal value each. It then
 * gives the price, the variance of its logarithm, and that of Heston. A single path is a block of
 * one, so both ways give the same bits.
 */
public final class SurfaceScheme implements Scheme, BlockScheme {
  /** The component of Heston's variance. */
  public static final int HESTON = 2;

  /** One step of a block. */
  @FunctionalInterface
  public interface Step {
    /** Replaces the normal values at {@code block[component][step + 1]} with the next state. */
    void take(int step, double[][][] block);
  }

  private final double[] starts;
  private final double[] forwards;
  private final VarianceRow[] rows;
  private final Step step;
  private double[][][] single = new double[0][][];

  /**
   * Takes the forward as a function of time.
   *
   * @param rows each step's local variance, or with Heston's variance the squared leverage
   * @param starts 0, and then Heston's first variance if there is one
   */
  public SurfaceScheme(
      TimeGrid grid, DoubleUnaryOperator forward, VarianceRow[] rows, Step step, double... starts) {
    this.starts = starts.clone();
    this.rows = rows;
    this.step = step;
    forwards = Arrays.stream(grid.times()).map(forward).toArray();
  }

  @Override
  public int normals() {
    return starts.length;
  }

  @Override
  public void fill(BlockDraws draws, double[][][] block) {
    for (int factor = 0; factor < starts.length; factor++) {
      NormalBlocks.drawAll(draws, factor, block[factor * HESTON]);
    }
    walk(block);
  }

  @Override
  public void fill(Draws draws, double[][] path) {
    if (single.length == 0) {
      single = new double[path.length][forwards.length][1];
    }
    for (int component = 0; component < path.length; component += HESTON) {
      draws.gaussians(path[component], 1, forwards.length);
      for (int point = 1; point < forwards.length; point++) {
        single[component][point][0] = path[component][point];
      }
    }
    walk(single);
    for (int component = 0; component < path.length; component++) {
      for (int point = 0; point < forwards.length; point++) {
        path[component][point] = single[component][point][0];
      }
    }
  }

  private void walk(double[][][] block) {
    for (int factor = 0; factor < starts.length; factor++) {
      Arrays.fill(block[factor * HESTON][0], starts[factor]);
    }
    for (int point = 1; point < forwards.length; point++) {
      step.take(point - 1, block);
    }
    for (int point = 0; point < forwards.length; point++) {
      double[] row = block[0][point];
      VarianceRow variances = rows[Math.min(point, rows.length - 1)];
      for (int path = 0; path < row.length; path++) {
        block[1][point][path] =
            variances.at(row[path]) * (starts.length > 1 ? block[HESTON][point][path] : 1);
        row[path] = forwards[point] * Exp.of(row[path]);
      }
    }
  }
}
