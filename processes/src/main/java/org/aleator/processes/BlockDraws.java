package org.aleator.processes;

/**
 * Where the random values of a {@link BlockScheme} come from.
 *
 * <p>Each request names its step, counted from 0, and which of that step's values it is. It is made
 * at most once for a block. A {@link Simulation} ignores the names and serves each path's own
 * stream in the order asked; Sobol points and coupled grids go by the names alone.
 *
 * @since 0.2.0
 */
public interface BlockDraws {
  /**
   * Writes a standard normal value for each path of the block. Different factors are independent,
   * and a factor's values stand for the increments of one Brownian motion, each divided by the
   * square root of its step's length.
   *
   * @param factor from 0 up to, but not including, {@link BlockScheme#normals}
   */
  void normals(int factor, int step, double[] row);

  /**
   * Returns one path's uniform value, strictly between 0 and 1.
   *
   * @param which from 0 up to, but not including, {@link BlockScheme#uniforms}
   */
  double uniform(int which, int step, int path);
}
