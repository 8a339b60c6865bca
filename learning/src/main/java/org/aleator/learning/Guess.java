package org.aleator.learning;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A value for H and one for theta: estimates, true values, or the errors between them.
 *
 * <pre>{@code
 * double halfLife = Math.log(2) / estimator.estimate(path).theta();
 * }</pre>
 *
 * @param hurst the Hurst exponent
 * @param theta the rate of reversion, for steps of {@link Task#DT}
 */
public record Guess(double hurst, double theta) {
  /** The middle of both ranges, which is the best guess that ignores the path. */
  public static final Guess MEAN = new Guess(0.5, 5);

  // The network's outputs count in these units, which give both errors a like share of the loss.
  private static final double HURST_UNIT = 0.1;
  private static final double THETA_UNIT = 2.9;

  /** Returns the root mean squared error of each parameter. */
  public static Guess rmse(List<Guess> estimates, List<Guess> truths) {
    if (truths.isEmpty() || estimates.size() != truths.size()) {
      throw new IllegalArgumentException(
          "estimates and truths must be equally many, at least 1, but were " + estimates.size()
              + " and " + truths.size());
    }
    double hurst = 0;
    double theta = 0;
    for (int i = 0; i < truths.size(); i++) {
      hurst += Math.pow(estimates.get(i).hurst - truths.get(i).hurst, 2);
      theta += Math.pow(estimates.get(i).theta - truths.get(i).theta, 2);
    }
    return new Guess(Math.sqrt(hurst / truths.size()), Math.sqrt(theta / truths.size()));
  }

  static Guess clipped(double hurst, double theta) {
    return new Guess(Math.max(0.01, Math.min(0.99, hurst)), Math.max(0, Math.min(10, theta)));
  }

  static float[] toOutputs(List<Guess> truths) {
    float[] outputs = new float[2 * truths.size()];
    for (int i = 0; i < truths.size(); i++) {
      outputs[2 * i] = (float) ((truths.get(i).hurst - MEAN.hurst) / HURST_UNIT);
      outputs[2 * i + 1] = (float) ((truths.get(i).theta - MEAN.theta) / THETA_UNIT);
    }
    return outputs;
  }

  static List<Guess> fromOutputs(float[] outputs) {
    for (float output : outputs) {
      if (!Float.isFinite(output)) {
        throw new IllegalArgumentException("the model answered " + output + "; train it again");
      }
    }
    return IntStream.range(0, outputs.length / 2)
        .mapToObj(i -> clipped(
            MEAN.hurst + HURST_UNIT * outputs[2 * i], MEAN.theta + THETA_UNIT * outputs[2 * i + 1]))
        .toList();
  }
}
