package org.aleator.pricing.montecarlo.draws;

import java.util.stream.IntStream;
import org.aleator.generators.Generator;

/**
 * Halton's sequence, with each digit d in base p replaced by a d + b mod p for a random a and b of
 * its own (Matoušek 1998, On the L2-discrepancy for anchored boxes).
 */
final class HaltonPoints implements PointSet {
  private static final int[] PRIMES = IntStream.iterate(2, n -> n + 1)
      .filter(n -> IntStream.range(2, n).noneMatch(divisor -> n % divisor == 0))
      .limit(DIMENSIONS)
      .toArray();

  private static final int INDEX_BITS = 30;

  private final int[] multipliers = new int[INDEX_BITS];
  private final int[] scrambled = new int[INDEX_BITS];
  private final long[] weights = new long[INDEX_BITS];

  @Override
  public void fill(int dimension, int first, Generator scrambling, Generator fresh, double[] row) {
    int base = PRIMES[dimension];
    int places = 0;
    long cells = 1;
    for (; cells < 1 << INDEX_BITS; cells *= base) {
      places++;
    }
    long cell = 0;
    long weight = cells;
    for (int place = 0, rest = first; place < places; place++, rest /= base) {
      weight /= base;
      weights[place] = weight;
      multipliers[place] = 1 + scrambling.nextInt(base - 1);
      scrambled[place] = (multipliers[place] * (rest % base) + scrambling.nextInt(base)) % base;
      cell += scrambled[place] * weight;
    }
    double withinCell = PointSet.fraction(scrambling.nextLong());
    for (int lane = 0; lane < row.length; lane++) {
      row[lane] = Math.min(Math.nextDown(1.0), (cell + withinCell) / cells);
      // Counts on by one. A digit's image rises by its multiplier, whether or not it carries.
      for (int place = 0, rest = first + lane + 1; place < places; place++, rest /= base) {
        int next = (scrambled[place] + multipliers[place]) % base;
        cell += (next - scrambled[place]) * weights[place];
        scrambled[place] = next;
        if (rest % base != 0) {
          break;
        }
      }
    }
  }
}
