package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import java.util.Objects;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/**
 * A state-space model with added normal noise: the next state is transition(state) plus noise, and
 * an observation is measurement(state) plus noise. Both filters take it. Immutable.
 *
 * <pre>{@code
 * GaussianStateSpace level = new GaussianStateSpace(
 *     new double[] {0}, new double[][] {{1}},
 *     (step, x) -> new double[] {0.9 * x[0]}, new double[][] {{0.1}},
 *     (step, x) -> x, new double[][] {{0.5}});
 * }</pre>
 *
 * @since 0.2.0
 */
public final class GaussianStateSpace implements StateSpaceModel {
  /** A function of the state, which may also depend on the step. */
  @FunctionalInterface
  public interface StateFunction {
    /** Returns the function's value. It may change or return {@code state}, which is a copy. */
    double[] at(int step, double[] state);
  }

  private final double[] startMean;
  private final StateFunction transition;
  private final StateFunction measurement;
  private final double[][] startCovariance;
  private final double[][] stateNoise;
  private final double[][] observationNoise;
  private final Cholesky startFactor;
  private final Cholesky stateFactor;
  private final NormalDensity observationError;

  /**
   * Checks and copies the arguments.
   *
   * @param startMean the state's mean at step 0, before the first observation is seen
   * @param startCovariance its covariance, which may be singular
   * @param transition the expected state at a step, from that at the step before
   * @param stateNoise the covariance of the state about it, which may be singular
   * @param measurement the expected observation at a step, from the state at that step
   * @param observationNoise the covariance of the observation about it, positive definite
   */
  public GaussianStateSpace(
      double[] startMean,
      double[][] startCovariance,
      StateFunction transition,
      double[][] stateNoise,
      StateFunction measurement,
      double[][] observationNoise) {
    this.startMean = startMean.clone();
    Arrays.stream(this.startMean).forEach(value -> Require.finite("each of startMean", value));
    this.transition = Objects.requireNonNull(transition, "transition");
    this.measurement = Objects.requireNonNull(measurement, "measurement");
    this.startCovariance = copy(startCovariance);
    this.stateNoise = copy(stateNoise);
    this.observationNoise = copy(observationNoise);
    startFactor = factor("startCovariance", this.startCovariance, startMean.length);
    stateFactor = factor("stateNoise", this.stateNoise, startMean.length);
    Cholesky.of("observationNoise", this.observationNoise);
    observationError = new NormalDensity("observationNoise", this.observationNoise);
  }

  @Override
  public int dimension() {
    return startMean.length;
  }

  @Override
  public void start(double[] state, Draws draws) {
    scatter(startMean, startFactor, state, draws);
  }

  @Override
  public void advance(int step, double[] state, Draws draws) {
    scatter(expectedState(step, state), stateFactor, state, draws);
  }

  @Override
  public double logDensity(int step, double[] state, double[] observation) {
    return observationError.log(surprise(observation, expectedObservation(step, state)));
  }

  double[] startMean() {
    return startMean;
  }

  double[][] startCovariance() {
    return startCovariance;
  }

  double[][] stateNoise() {
    return stateNoise;
  }

  double[][] observationNoise() {
    return observationNoise;
  }

  double[] expectedState(int step, double[] before) {
    return evaluate("transition", transition, step, before, dimension());
  }

  double[] expectedObservation(int step, double[] state) {
    return evaluate("measurement", measurement, step, state, observationNoise.length);
  }

  /** Returns an observation less its expected value. */
  static double[] surprise(double[] observation, double[] expected) {
    if (observation.length != expected.length) {
      throw new IllegalArgumentException("an observation has " + observation.length
          + " numbers, but the model's measurement has " + expected.length);
    }
    double[] surprise = new double[expected.length];
    Arrays.setAll(surprise, i -> observation[i] - expected[i]);
    return surprise;
  }

  private static double[] evaluate(
      String name, StateFunction function, int step, double[] state, int length) {
    double[] result = function.at(step, state.clone()).clone();
    boolean valid = result.length == length;
    for (double value : result) {
      valid &= Double.isFinite(value);
    }
    if (!valid) {
      throw new IllegalArgumentException("the " + name + " must give " + length
          + " finite numbers, but at step " + step + " gave " + Arrays.toString(result)
          + " for the state " + Arrays.toString(state));
    }
    return result;
  }

  private static void scatter(double[] mean, Cholesky factor, double[] state, Draws draws) {
    draws.gaussians(state, 0, state.length);
    factor.multiply(state);
    for (int i = 0; i < state.length; i++) {
      state[i] += mean[i];
    }
  }

  private static Cholesky factor(String name, double[][] covariance, int dimension) {
    Require.check(
        covariance.length == dimension,
        "the rows of " + name,
        "number " + dimension + ", as startMean does",
        covariance.length);
    return Cholesky.of(name, covariance);
  }

  static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
