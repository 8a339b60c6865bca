package org.aleator.processes;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.processes.schemes.PairedScheme;

/**
 * Draws path after path from your generator, preparing only once. Not thread-safe.
 *
 * <pre>{@code
 * Sampler sampler = new Sampler(process, grid);
 * double[] buffer = new double[grid.points()];
 * sampler.fill(random, buffer);
 * }</pre>
 *
 * <p>A path that overflows or holds NaN is never returned: it is an
 * {@link IllegalArgumentException}.
 */
public final class Sampler {
  /** Longer paths are drawn one at a time, so that a second buffer is never a burden. */
  private static final int MOST_PAIRED_STEPS = 1 << 14;

  private final StochasticProcess process;
  private final Scheme scheme;
  private final SamplePath path;

  /** Prepares to sample a process on a grid. */
  public Sampler(StochasticProcess process, TimeGrid grid) {
    int dimension = process.components().size();
    Require.memory(
        "a path of " + grid.steps() + " steps",
        8.0 * dimension * grid.points() + process.workingBytes(grid));
    this.process = process;
    this.scheme = process.scheme(grid);
    this.path = new SamplePath(grid, dimension);
  }

  /** Draws a path, which is valid until this sampler is used again. */
  public SamplePath next(RandomGenerator random) {
    return next(Draws.of(random), path.index + 1);
  }

  /** Draws a path, and writes its main component to a buffer with one element for each point. */
  public void fill(RandomGenerator random, double[] buffer) {
    checkLength(buffer.length);
    System.arraycopy(next(random).values(), 0, buffer, 0, buffer.length);
  }

  /**
   * Draws the same path as for a buffer of doubles, and rounds it as
   * {@link SamplePath#floatComponent} does.
   *
   * @throws IllegalArgumentException if a value is too large for a float
   */
  public void fillFloats(RandomGenerator random, float[] buffer) {
    checkLength(buffer.length);
    next(random).round(0, buffer);
  }

  private void checkLength(int length) {
    int points = path.grid().points();
    if (length != points) {
      throw new IllegalArgumentException("the buffer must have " + points
          + " elements, one for each point of the grid, but had " + length);
    }
  }

  SamplePath next(Draws draws, long index) {
    scheme.fill(draws, path.components);
    return finished(path, index);
  }

  /**
   * Hands over the paths from index {@code from} up to {@code to} in order, each of its own draws.
   */
  void forEach(long from, long to, LongFunction<Draws> draws, Consumer<SamplePath> action) {
    long index = from;
    if (scheme instanceof PairedScheme paired && path.grid().steps() <= MOST_PAIRED_STEPS) {
      SamplePath other = new SamplePath(path.grid(), path.components.length);
      for (; to - index >= 2; index += 2) {
        paired.fillPair(
            draws.apply(index), path.components, draws.apply(index + 1), other.components);
        action.accept(finished(path, index));
        action.accept(finished(other, index + 1));
      }
    }
    for (; index < to; index++) {
      action.accept(next(draws.apply(index), index));
    }
  }

  private SamplePath finished(SamplePath drawn, long index) {
    drawn.index = index;
    for (double[] values : drawn.components) {
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          throw new IllegalArgumentException(process + " reached " + values[i] + " at time "
              + drawn.grid().time(i) + "; choose milder parameters or a shorter horizon");
        }
      }
    }
    return drawn;
  }
}
