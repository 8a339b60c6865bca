package org.aleator.processes.diffusion;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * Steps two jointly normal quantities, x and y, exactly from 0. They are written to the last two
 * components of a path, or of a block of paths.
 */
final class GaussianPairScheme {
  /** The step x' = xKept x + xNoise Z₁, y' = yKept y + yFromX x + yShared Z₁ + yOwn Z₂. */
  record Step(
      double xKept, double xNoise, double yKept, double yFromX, double yShared, double yOwn) {
    /** Returns the step whose noises have these deviations and this correlation. */
    static Step of(
        double xKept,
        double xNoise,
        double yKept,
        double yFromX,
        double yNoise,
        double correlation) {
      double shared = Math.max(-1, Math.min(1, correlation));
      double own = Math.sqrt((1 - shared) * (1 + shared));
      return new Step(xKept, xNoise, yKept, yFromX, yNoise * shared, yNoise * own);
    }

    double nextX(double x, double first) {
      return xKept * x + xNoise * first;
    }

    double nextY(double x, double y, double first, double second) {
      return yKept * y + yFromX * x + (yShared * first + yOwn * second);
    }
  }

  /** Turns x and y at one point of a block into the process's components. */
  @FunctionalInterface
  interface Finish {
    void apply(double[][][] block, int point);
  }

  private final IntFunction<Step> steps;

  GaussianPairScheme(TimeGrid grid, DoubleFunction<Step> step) {
    steps = MarkovSchemes.perStep(grid, step);
  }

  static double[] tabulate(TimeGrid grid, DoubleUnaryOperator function) {
    return Arrays.stream(grid.times()).map(function).toArray();
  }

  void fill(Draws draws, double[][] path) {
    double[] x = path[path.length - 2];
    double[] y = path[path.length - 1];
    x[0] = 0;
    y[0] = 0;
    for (int i = 1; i < x.length; i++) {
      Step step = steps.apply(i - 1);
      double first = draws.gaussian();
      x[i] = step.nextX(x[i - 1], first);
      y[i] = step.nextY(x[i - 1], y[i - 1], first, draws.gaussian());
    }
  }

  Optional<BlockScheme> inBlocks(Finish finish) {
    return NormalBlocks.of(2, (draws, block) -> {
      fillRows(draws, block[block.length - 2], block[block.length - 1]);
      for (int point = 0; point < block[0].length; point++) {
        finish.apply(block, point);
      }
    });
  }

  private void fillRows(BlockDraws draws, double[][] x, double[][] y) {
    Arrays.fill(x[0], 0);
    Arrays.fill(y[0], 0);
    for (int i = 1; i < x.length; i++) {
      Step step = steps.apply(i - 1);
      draws.normals(0, i - 1, x[i]);
      draws.normals(1, i - 1, y[i]);
      for (int path = 0; path < x[i].length; path++) {
        y[i][path] = step.nextY(x[i - 1][path], y[i - 1][path], x[i][path], y[i][path]);
        x[i][path] = step.nextX(x[i - 1][path], x[i][path]);
      }
    }
  }
}
