package org.aleator.processes.estimation.filters;

import org.aleator.processes.Draws;

/**
 * A hidden state that moves at random, and is seen through noisy observations. It is what a
 * {@link ParticleFilter} needs to know.
 *
 * <pre>{@code
 * record Counts() implements StateSpaceModel { // Poisson counts whose log rate wanders.
 *   public int dimension() { return 1; }
 *   public void start(double[] x, Draws draws) { x[0] = draws.gaussian(); }
 *   public void advance(int step, double[] x, Draws draws) { x[0] += 0.1 * draws.gaussian(); }
 *   public double logDensity(int step, double[] x, double[] y) {
 *     return y[0] * x[0] - StrictMath.exp(x[0]);
 *   }
 * }
 * }</pre>
 *
 * <p>A step is the index of an observation, from 0.
 *
 * @since 0.2.0
 */
public interface StateSpaceModel {
  /** Returns how many numbers a state has. */
  int dimension();

  /** Writes a draw of the state at step 0. */
  void start(double[] state, Draws draws);

  /** Replaces the state at the step before by a draw of that at {@code step}. */
  void advance(int step, double[] state, Draws draws);

  /**
   * Returns the logarithm of the observation's density given the state, or negative infinity if it
   * is impossible. A constant that is left out here is missing from the likelihood too.
   */
  double logDensity(int step, double[] state, double[] observation);
}
