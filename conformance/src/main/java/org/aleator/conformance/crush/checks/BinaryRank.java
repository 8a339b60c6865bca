package org.aleator.conformance.crush.checks;

/** Ranks of square matrices over the field of two elements. A deficit is the side less the rank. */
final class BinaryRank {
  private BinaryRank() {}

  /** Returns the deficit of a matrix with a row in each word, and overwrites it. */
  static int deficit(long[] rows) {
    int deficit = 0;
    for (int i = 0; i < rows.length; i++) {
      long row = rows[i];
      deficit += row == 0 ? 1 : 0;
      int pivot = Long.numberOfLeadingZeros(row);
      for (int below = i + 1; below < rows.length; below++) {
        rows[below] ^= row & ((rows[below] << pivot) >> 63);
      }
    }
    return deficit;
  }

  /** Returns the deficit of a matrix with a row in each array, and overwrites it. */
  static int deficit(long[][] rows) {
    long[][] byLowestBit = new long[rows.length][];
    int deficit = 0;
    for (long[] row : rows) {
      deficit += isDependent(row, byLowestBit) ? 1 : 0;
    }
    return deficit;
  }

  /** Clears a row's bits by the earlier rows, and joins it to those if something is left. */
  private static boolean isDependent(long[] row, long[][] byLowestBit) {
    for (int word = 0; word < row.length; word++) {
      while (row[word] != 0) {
        int column = Long.SIZE * word + Long.numberOfTrailingZeros(row[word]);
        long[] earlier = byLowestBit[column];
        if (earlier == null) {
          byLowestBit[column] = row;
          return false;
        }
        for (int i = word; i < row.length; i++) {
          row[i] ^= earlier[i];
        }
      }
    }
    return true;
  }

  /** Returns the chance that a random matrix has this deficit. */
  static double chance(int side, int deficit) {
    double chance = Math.scalb(1.0, -deficit * deficit);
    for (int i = 1; chance > 0 && i <= side - deficit; i++) {
      double factor = 1 - Math.scalb(1.0, -deficit - i);
      chance *= factor * factor / (1 - Math.scalb(1.0, -i));
    }
    return chance;
  }
}
