package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/**
 * Tracks the hidden state of any {@link StateSpaceModel} by simulation: the bootstrap filter of
 * Gordon, Salmond and Smith (1993).
 *
 * <pre>{@code
 * FilteredStates states = new ParticleFilter(10_000).run(model, counts, Generators.of("Pcg64", 1));
 * }</pre>
 *
 * <p>Particles are resampled systematically whenever their effective number falls below half. The
 * likelihood is unbiased, so its logarithm is a little low; run it with several seeds to see its
 * error.
 *
 * @param particles how many states are simulated; errors fall as its square root
 * @since 0.2.0
 */
public record ParticleFilter(int particles) {
  private static final int MOST_PARTICLES = 100_000_000;

  /** With fewer effective particles, a step's mean is off by over a third of its deviation. */
  private static final double FEWEST_EFFECTIVE = 10;

  /** Checks the number of particles. */
  public ParticleFilter {
    Require.count("particles", particles, 2, MOST_PARTICLES);
  }

  /** Filters observations of one number each. */
  public FilteredStates run(StateSpaceModel model, double[] observations, RandomGenerator random) {
    return run(model, Observations.rows(observations), random);
  }

  /**
   * Filters observations, one a row.
   *
   * @throws IllegalArgumentException if one is not finite, or is impossible for every particle
   */
  public FilteredStates run(
      StateSpaceModel model, double[][] observations, RandomGenerator random) {
    int dimension = model.dimension();
    Require.count("the model's dimension", dimension, 1, Integer.MAX_VALUE);
    Observations.check(observations, dimension);
    Require.memory("the particles", particles * 16.0 * (dimension + 4));
    Draws draws = Draws.of(random);
    double[][] states = new double[particles][dimension];
    double[] logWeights = new double[particles];
    double[] weights = new double[particles];
    Arrays.fill(logWeights, -StrictMath.log(particles));
    double[][] means = new double[observations.length][];
    double[][][] covariances = new double[observations.length][][];
    double logLikelihood = 0;
    double fewest = particles;
    int worstStep = 0;
    for (int step = 0; step < observations.length; step++) {
      for (int k = 0; k < particles; k++) {
        if (step == 0) {
          model.start(states[k], draws);
        } else {
          model.advance(step, states[k], draws);
        }
        logWeights[k] += model.logDensity(step, states[k], observations[step]);
      }
      logLikelihood += normalise(logWeights, weights, step);
      means[step] = WeightedPoints.mean(states, weights);
      if (!Arrays.stream(means[step]).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(
            "the model gave a state that is not finite at step " + step);
      }
      covariances[step] = WeightedPoints.covariance(states, means[step], weights);
      double effective = 1 / SeriesArithmetic.dot(weights, weights);
      if (effective < fewest) {
        fewest = effective;
        worstStep = step;
      }
      if (effective < particles / 2.0) {
        states = resample(states, weights, draws.uniform());
        Arrays.fill(logWeights, -StrictMath.log(particles));
      }
    }
    return new FilteredStates(means, covariances, logLikelihood, warnings(fewest, worstStep));
  }

  /** Scales the weights to sum to 1, and returns the logarithm of what they summed to. */
  private static double normalise(double[] logWeights, double[] weights, int step) {
    double largest = Arrays.stream(logWeights).max().orElseThrow();
    if (largest == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("the observation at index " + step + " is impossible for"
          + " every particle; use more particles, or a model with wider noise");
    } else if (!Double.isFinite(largest)) {
      throw new IllegalArgumentException(
          "the model's logDensity was " + largest + " at step " + step);
    }
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = Exp.of(logWeights[k] - largest);
      sum += weights[k];
    }
    double logSum = largest + StrictMath.log(sum);
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= sum;
      logWeights[k] -= logSum;
    }
    return logSum;
  }

  private static double[][] resample(double[][] states, double[] weights, double offset) {
    double[][] chosen = new double[states.length][];
    int source = 0;
    double reached = weights[0];
    for (int k = 0; k < chosen.length; k++) {
      while (reached < (k + offset) / chosen.length && source < states.length - 1) {
        reached += weights[++source];
      }
      chosen[k] = states[source].clone();
    }
    return chosen;
  }

  private static List<String> warnings(double fewest, int step) {
    return fewest >= FEWEST_EFFECTIVE
        ? List.of()
        : List.of(String.format(
            Locale.ROOT,
            "the observation at index %d left only %.1f effective particles, so the states after it"
                + " and the likelihood are unreliable; use more particles, or check for an outlier",
            step,
            fewest));
  }
}
