package org.aleator.pricing.montecarlo.draws;

import org.aleator.generators.Generator;

/** One point in each equal slice of a coordinate, in a random order that is new for each batch. */
final class LatinHypercube implements PointSet {
  @Override
  public void fill(int dimension, int first, Generator scrambling, Generator fresh, double[] row) {
    int sliceBits = Integer.numberOfTrailingZeros(row.length);
    for (int slice = 0; slice < row.length; slice++) {
      int place = fresh.nextInt(slice + 1);
      row[slice] = row[place];
      row[place] =
          PointSet.fraction(((long) slice << -sliceBits) | (fresh.nextLong() >>> sliceBits));
    }
  }
}
