package org.aleator.processes.copulas;

import org.aleator.numerics.Require;

/** The arguments and values of copulas. */
final class UnitCube {
  private UnitCube() {}

  /** Moves 0 and 1 to the nearest normal doubles between them. */
  static double inside(double u) {
    return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), u));
  }

  static void check(double[] point, int dimension) {
    Require.count("the number of coordinates", point.length, dimension, dimension);
    for (double u : point) {
      Require.within("each coordinate", u, 0, 1);
    }
  }
}
