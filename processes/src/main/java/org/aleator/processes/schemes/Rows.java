package org.aleator.processes.schemes;

/**
 * Arithmetic on the rows of a block. HotSpot turns a loop into vector instructions if it has no
 * branch and reads and writes all its arrays at the same index.
 */
public final class Rows {
  private Rows() {}

  /** Adds a number to every value. */
  public static void add(double[] row, double term) {
    for (int path = 0; path < row.length; path++) {
      row[path] += term;
    }
  }

  /** Multiplies every value by a number. */
  public static void multiply(double[] row, double factor) {
    for (int path = 0; path < row.length; path++) {
      row[path] *= factor;
    }
  }

  /** Tells whether every value of a block is finite. */
  public static boolean areFinite(double[][][] block) {
    // Zero times an infinity is NaN, which a sum keeps.
    double[] sums = new double[block[0][0].length];
    for (double[][] rows : block) {
      for (double[] row : rows) {
        addZeroTimes(row, sums);
      }
    }
    for (double sum : sums) {
      if (Double.isNaN(sum)) {
        return false;
      }
    }
    return true;
  }

  private static void addZeroTimes(double[] row, double[] sums) {
    for (int path = 0; path < sums.length; path++) {
      sums[path] += 0 * row[path];
    }
  }
}
