package org.aleator.processes.distributions;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/**
 * A distribution to draw numbers from, with any generator.
 *
 * <pre>{@code
 * double[] waits = Distributions.inverseGaussian(1, 3).sample(1000, random);
 * Variate sign = draws -> draws.uniform() < 0.5 ? -1 : 1;
 * }</pre>
 */
@FunctionalInterface
public interface Variate extends Serializable {
  /** Draws one value. Several threads may call this at once, each with its own draws. */
  double draw(Draws draws);

  /** Returns one value. */
  default double sample(RandomGenerator random) {
    return draw(Draws.of(random));
  }

  /** Returns independent values, the same as repeated single draws give. */
  default double[] sample(int count, RandomGenerator random) {
    Require.count("count", count, 0, Integer.MAX_VALUE - 8);
    Require.memory(count + " values", 8.0 * count);
    Draws draws = Draws.of(random);
    double[] values = new double[count];
    Arrays.setAll(values, i -> draw(draws));
    return values;
  }

  /** Fills an array as {@link #fill(double[], int, int, RandomGenerator)} fills a range. */
  default void fill(double[] values, RandomGenerator random) {
    fill(values, 0, values.length, random);
  }

  /**
   * Writes independent values from index {@code from} up to, but not including, {@code to}.
   *
   * <p>The gamma, chi-squared, exponential, Poisson and Student's t laws have faster methods for
   * this. Their values are <em>not</em> those of repeated single draws, and two short fills differ
   * from one long one. The same calls on the same seed give the same bits on every JDK and
   * processor. Every other law gives the values of repeated single draws.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array; nothing is drawn then
   */
  default void fill(double[] values, int from, int to, RandomGenerator random) {
    Objects.checkFromToIndex(from, to, values.length);
    Draws draws = Draws.of(random);
    for (int i = from; i < to; i++) {
      values[i] = draw(draws);
    }
  }
}
