package org.aleator.processes;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * An immutable description of a random function of time. Randomness is an argument.
 *
 * <pre>{@code
 * StochasticProcess stock = new GeometricBrownianMotion(100, 0.05, 0.2);
 * double[] prices = stock.sample(TimeGrid.uniform(1, 252), new SecureRandom());
 * }</pre>
 *
 * <p>For many paths use a {@link Sampler}, which prepares once, or a {@link Simulation}, which is
 * seeded and parallel. To add a process, implement {@link #scheme}.
 */
public interface StochasticProcess extends Serializable {
  /** Returns the names of the quantities in a path, the main one first. */
  default List<String> components() {
    return List.of("value");
  }

  /**
   * Prepares to draw paths on a grid. The result is used by one thread at a time.
   *
   * @throws IllegalArgumentException if the process cannot be sampled on this grid
   */
  Scheme scheme(TimeGrid grid);

  /**
   * Prepares to draw many paths at once, if each step takes a fixed number of draws. The result is
   * used by one thread at a time.
   *
   * @throws IllegalArgumentException if the process cannot be sampled on this grid
   */
  default Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return Optional.empty();
  }

  /**
   * Tells whether the values at a grid's points have the process's law, however long the steps. If
   * so, more steps gain nothing.
   */
  default boolean isExact() {
    return false;
  }

  /**
   * Returns the longest step at which the scheme's bias is known to be small, for paths up to this
   * time. It is infinite for a process that is exact or has no such rule.
   */
  default double longestStep(double horizon) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a warning, with its cure, if paths on this grid are known to be badly biased. By
   * default that is so if some step is longer than {@link #longestStep}.
   */
  default Optional<String> biasWarning(TimeGrid grid) {
    double allowed = longestStep(grid.horizon());
    double longest = IntStream.range(0, grid.isUniform() ? 1 : grid.steps())
        .mapToDouble(grid::step)
        .max()
        .orElseThrow();
    if (longest <= allowed * (1 + 1e-12)) {
      return Optional.empty();
    }
    return Optional.of(String.format(
        Locale.ROOT,
        "a step of %.3g is too long for %s, so the paths may be biased; use steps of at most %.3g, which means %.0f steps for this horizon",
        longest,
        this,
        allowed,
        Math.ceil(grid.horizon() / allowed)));
  }

  /** Returns about how many bytes a {@link #scheme} on this grid needs, beside the path itself. */
  default long workingBytes(TimeGrid grid) {
    return 0;
  }

  /** Returns the main component of one path: a value for each point of the grid. */
  default double[] sample(TimeGrid grid, RandomGenerator random) {
    return samplePath(grid, random).values();
  }

  /** Returns one path with all of its components. */
  default SamplePath samplePath(TimeGrid grid, RandomGenerator random) {
    return new Sampler(this, grid).next(random);
  }
}
