package org.aleator.pricing.montecarlo.draws;

import org.aleator.generators.Generator;

/** Evenly spread points in the unit cube, each of which is uniform. */
interface PointSet {
  /** The most coordinates taken from a sequence. Later ones matter little after a bridge. */
  int DIMENSIONS = 128;

  /**
   * Writes one coordinate of consecutive points, each strictly between 0 and 1.
   *
   * @param first the first point's index, a multiple of the row's length and below 2^30
   * @param scrambling is in the same state for all points of one dimension and scrambling
   * @param fresh is in a new state for each call
   */
  void fill(int dimension, int first, Generator scrambling, Generator fresh, double[] row);

  /** Returns the fraction with these leading binary digits, which is never 0 or 1. */
  static double fraction(long digits) {
    return ((digits >>> 11) | 1) * 0x1p-53;
  }
}
