package org.aleator.processes.noise;

import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.Require;

/**
 * Coloured noise with several components, as a function of time.
 *
 * <pre>{@code
 * VectorSignal force = ColouredNoise.of(1, 0.5).vectorSignal(42, 1, 1, 0.2);
 * double[] xyz = force.at(3.7);
 * }</pre>
 *
 * @param components the signal of each component
 */
public record VectorSignal(List<NoiseSignal> components) implements Serializable {
  /** Checks that there is a component. */
  public VectorSignal {
    components = List.copyOf(components);
    Require.count("the number of components", components.size(), 1, Long.MAX_VALUE);
  }

  /** Returns the vector at a time. */
  public double[] at(double time) {
    double[] vector = new double[components.size()];
    Arrays.setAll(vector, i -> components.get(i).at(time));
    return vector;
  }

  /** Returns the vector at a time, if the unit of time is the second. */
  public double[] at(Duration time) {
    return at(NoiseSignal.seconds(time));
  }

  /** Returns the values at many times, as {@code [component][time]}. */
  public double[][] at(double[] times) {
    return components.stream().map(signal -> signal.at(times)).toArray(double[][]::new);
  }
}
