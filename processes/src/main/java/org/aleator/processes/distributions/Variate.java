package org.aleator.processes.distributions;

import java.io.Serializable;
import java.util.Arrays;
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

  /** Returns independent values. */
  default double[] sample(int count, RandomGenerator random) {
    Require.count("count", count, 0, Integer.MAX_VALUE - 8);
    Require.memory(count + " values", 8.0 * count);
    Draws draws = Draws.of(random);
    double[] values = new double[count];
    Arrays.setAll(values, i -> draw(draws));
    return values;
  }
}
