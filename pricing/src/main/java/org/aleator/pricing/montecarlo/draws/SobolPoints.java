package org.aleator.pricing.montecarlo.draws;

import org.aleator.generators.Generator;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's sequence with Joe and Kuo's direction numbers, under a nested scrambling: whether a digit
 * flips depends on all the digits before it. That is done by a hash of the reversed digits, as in
 * Burley (2020, Practical hash-based Owen scrambling).
 */
final class SobolPoints implements PointSet {
  private static final int INDEX_BITS = 30;

  /** {@code [dimension][bit]}, each with its first binary digit lowest. */
  private static final long[][] DIRECTIONS = directions();

  private static long[][] directions() {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
    long[][] directions = new long[DIMENSIONS][INDEX_BITS];
    for (int bit = 0; bit < INDEX_BITS; bit++) {
      // This index's Gray code has the one bit set, so its point is that bit's direction.
      double[] point = sequence.skipTo(Integer.MAX_VALUE >> (INDEX_BITS - bit));
      for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
        directions[dimension][bit] = Long.reverse((long) (point[dimension] * 0x1p52) << 12);
      }
    }
    return directions;
  }

  /** Returns a coordinate before scrambling, with its first binary digit lowest. */
  static long reversedDigits(int dimension, int index) {
    long digits = 0;
    for (int gray = index ^ (index >> 1); gray != 0; gray &= gray - 1) {
      digits ^= DIRECTIONS[dimension][Integer.numberOfTrailingZeros(gray)];
    }
    return digits;
  }

  @Override
  public void fill(int dimension, int first, Generator scrambling, Generator fresh, double[] row) {
    long shift = scrambling.nextLong();
    long even = scrambling.nextLong() << 1;
    long odd = scrambling.nextLong() | 1;
    long secondShift = scrambling.nextLong();
    long secondEven = scrambling.nextLong() << 1;
    long lastShift = scrambling.nextLong();
    long digits = reversedDigits(dimension, first);
    for (int lane = 0; lane < row.length; lane++) {
      // Each operation is one to one, and carries only from earlier digits to later ones.
      long x = digits + shift;
      x ^= x * even;
      x = x * odd + secondShift;
      x ^= x * secondEven;
      row[lane] = PointSet.fraction(Long.reverse(x + lastShift));
      digits ^= DIRECTIONS[dimension][Integer.numberOfTrailingZeros(lane + 1)];
    }
  }
}
