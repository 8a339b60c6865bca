package org.aleator.conformance.sts.checks;

/** The ranks of binary matrices: section 2.5. */
public final class MatrixRankCheck {
  private static final int SIDE = 32;
  private static final int FEWEST_MATRICES = 38;
  private static final ChiSquareClasses CLASSES =
      new ChiSquareClasses(chance(SIDE), chance(SIDE - 1), 1 - chance(SIDE) - chance(SIDE - 1));

  private MatrixRankCheck() {}

  public static CheckOutcome run(BitStream bits) {
    int matrices = bits.length() / (SIDE * SIDE);
    if (matrices < FEWEST_MATRICES) {
      return CheckOutcome.needs(FEWEST_MATRICES * SIDE * SIDE);
    }
    int[] counts = new int[3];
    int[] rows = new int[SIDE];
    for (int matrix = 0; matrix < matrices; matrix++) {
      for (int row = 0; row < SIDE; row++) {
        rows[row] = (int) bits.window((matrix * SIDE + row) * SIDE, SIDE);
      }
      counts[Math.min(2, dependentRows(rows))]++;
    }
    return CheckOutcome.of(CLASSES.judge(counts));
  }

  private static int dependentRows(int[] rows) {
    int dependent = 0;
    for (int i = 0; i < SIDE; i++) {
      int row = rows[i];
      if (row == 0) {
        dependent++;
      }
      int pivot = Integer.numberOfLeadingZeros(row);
      for (int below = i + 1; below < SIDE; below++) {
        rows[below] ^= row & ((rows[below] << pivot) >> 31);
      }
    }
    return dependent;
  }

  private static double chance(int rank) {
    double chance = Math.pow(2, rank * (2 * SIDE - rank) - SIDE * SIDE);
    for (int i = 0; i < rank; i++) {
      chance *= Math.pow(1 - Math.pow(2, i - SIDE), 2) / (1 - Math.pow(2, i - rank));
    }
    return chance;
  }
}
