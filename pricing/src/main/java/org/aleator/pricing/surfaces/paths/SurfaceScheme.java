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
 * Steps a log moneyness, and any further components, with one normal value each, and then turns it
 * into a price. A single path is a block of one, so both ways give the same bits.
 */
public final class SurfaceScheme implements Scheme, BlockScheme {
  /** One step of a block. */
  @FunctionalInterface
  public interface Step {
    /** Replaces the normal values at {@code block[component][step + 1]} with the next state. */
    void take(int step, double[][][] block);
  }

  private final double[] starts;
  private final double[] forwards;
  private final Step step;
  private double[][][] single = new double[0][][];

  /** Takes the forward as a function of time, and each component's start, the first being 0. */
  public SurfaceScheme(TimeGrid grid, DoubleUnaryOperator forward, Step step, double... starts) {
    this.starts = starts.clone();
    this.step = step;
    forwards = Arrays.stream(grid.times()).map(forward).toArray();
  }

  @Override
  public int normals() {
    return starts.length;
  }

  @Override
  public void fill(BlockDraws draws, double[][][] block) {
    for (int component = 0; component < starts.length; component++) {
      NormalBlocks.drawAll(draws, component, block[component]);
    }
    walk(block);
  }

  @Override
  public void fill(Draws draws, double[][] path) {
    if (single.length == 0) {
      single = new double[starts.length][forwards.length][1];
    }
    for (int component = 0; component < starts.length; component++) {
      draws.gaussians(path[component], 1, forwards.length);
      for (int point = 1; point < forwards.length; point++) {
        single[component][point][0] = path[component][point];
      }
    }
    walk(single);
    for (int component = 0; component < starts.length; component++) {
      for (int point = 0; point < forwards.length; point++) {
        path[component][point] = single[component][point][0];
      }
    }
  }

  private void walk(double[][][] block) {
    for (int component = 0; component < starts.length; component++) {
      Arrays.fill(block[component][0], starts[component]);
    }
    for (int point = 1; point < forwards.length; point++) {
      step.take(point - 1, block);
    }
    for (int point = 0; point < forwards.length; point++) {
      double[] row = block[0][point];
      for (int path = 0; path < row.length; path++) {
        row[path] = forwards[point] * Exp.of(row[path]);
      }
    }
  }
}
