package org.aleator.processes.schemes;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;

/** Schemes for processes whose next value depends only on the last, and on the step's length. */
public final class MarkovSchemes {
  private MarkovSchemes() {}

  /** One step of a fixed length. */
  @FunctionalInterface
  public interface Transition {
    /** Draws the value that follows {@code value}. */
    double next(double value, Draws draws);
  }

  /** The step x' = offset + slope x + deviation Z, for a standard normal Z. */
  public record Linear(double offset, double slope, double deviation) {
    /** Replaces a row of normal values by the values that follow those of {@code last}. */
    public void advance(double[] last, double[] next) {
      for (int path = 0; path < next.length; path++) {
        next[path] = slope * last[path] + (offset + deviation * next[path]);
      }
    }
  }

  /** Returns what {@code prepare} makes of each step's length, calling it once if all are equal. */
  public static <T> IntFunction<T> perStep(TimeGrid grid, DoubleFunction<T> prepare) {
    if (grid.isUniform()) {
      T only = prepare.apply(grid.step(0));
      return step -> only;
    }
    return IntStream.range(0, grid.steps())
        .mapToDouble(grid::step)
        .mapToObj(prepare)
        .toList()::get;
  }

  /** Returns the scheme that applies a transition step after step. */
  public static Scheme scheme(TimeGrid grid, double start, DoubleFunction<Transition> transition) {
    IntFunction<Transition> steps = perStep(grid, transition);
    return (draws, path) -> {
      double[] values = path[0];
      values[0] = start;
      for (int i = 1; i < values.length; i++) {
        double last = values[i - 1];
        // The sampler reports an overflow, with its time.
        values[i] = Double.isFinite(last) ? steps.apply(i - 1).next(last, draws) : last;
      }
    };
  }

  /** Returns the scheme of linear Gaussian steps, which draws its normal values in bulk. */
  public static Scheme linear(TimeGrid grid, double start, DoubleFunction<Linear> transition) {
    IntFunction<Linear> steps = perStep(grid, transition);
    boolean uniform = grid.isUniform();
    return (draws, path) -> {
      double[] values = path[0];
      draws.gaussians(values, 1, values.length);
      Linear step = steps.apply(0);
      double value = start;
      values[0] = value;
      for (int i = 1; i < values.length; i++) {
        step = uniform ? step : steps.apply(i - 1);
        value = step.slope * value + (step.offset + step.deviation * values[i]);
        values[i] = value;
      }
    };
  }

  /** Returns the block scheme that goes with {@link #linear}. */
  public static Optional<BlockScheme> linearBlocks(
      TimeGrid grid, double start, DoubleFunction<Linear> transition) {
    IntFunction<Linear> steps = perStep(grid, transition);
    return NormalBlocks.of(1, (draws, block) -> {
      double[][] rows = block[0];
      Arrays.fill(rows[0], start);
      for (int step = 0; step < grid.steps(); step++) {
        draws.normals(0, step, rows[step + 1]);
        steps.apply(step).advance(rows[step], rows[step + 1]);
      }
    });
  }
}
