package org.aleator.processes.copulas;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * Dependent uniform values, which can join any margins. Immutable and serialisable.
 *
 * <pre>{@code
 * double[] losses = CopulaFamily.JOE.of(2).sample(List.of(firstMargin, secondMargin), random);
 * }</pre>
 *
 * @since 0.2.0
 */
public interface CopulaModel extends Serializable {
  /** Returns how many values a sample has. */
  int dimension();

  /** Returns one sample, whose values lie strictly between 0 and 1. */
  double[] sample(RandomGenerator random);

  /** Returns one sample, with each value passed through the quantile function of its margin. */
  default double[] sample(List<? extends ContinuousDistribution> margins, RandomGenerator random) {
    Require.count("the number of margins", margins.size(), dimension(), dimension());
    double[] values = sample(random);
    Arrays.setAll(values, i -> margins.get(i).inverseCumulativeProbability(values[i]));
    return values;
  }
}
