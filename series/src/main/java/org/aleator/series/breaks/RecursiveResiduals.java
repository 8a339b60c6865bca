package org.aleator.series.breaks;

import java.util.Arrays;

/**
 * The scaled errors of predicting each row from a regression on the rows before it. Their squares
 * add up to the residual sum of squares of every leading part. Givens rotations take in one row at
 * a time, which Hipparchus's decompositions cannot.
 */
final class RecursiveResiduals {
  /** Among standard scores, a smaller new direction is rounding. */
  private static final double ROUNDING = 1e-10;

  private final double[] residuals;
  private final double[] squares;

  /** Regresses the first of the columns on a constant and the others. */
  RecursiveResiduals(double[][] columns, boolean backwards) {
    int n = columns[0].length;
    int size = columns.length;
    double[][] triangle = new double[size][size + 1];
    double[] row = new double[size + 1];
    double[] found = new double[n];
    int count = 0;
    squares = new double[n + 1];
    for (int i = 0; i < n; i++) {
      int t = backwards ? n - 1 - i : i;
      row[0] = 1;
      for (int j = 1; j <= size; j++) {
        row[j] = columns[j % size][t];
      }
      if (rotate(row, triangle)) {
        found[count++] = row[size];
      }
      squares[i + 1] = squares[i] + row[size] * row[size];
    }
    residuals = Arrays.copyOf(found, count);
  }

  /**
   * Leaves the residual in the row's last place, and returns whether the row could be predicted.
   */
  private static boolean rotate(double[] row, double[][] triangle) {
    boolean predicted = true;
    for (int j = 0; j < triangle.length; j++) {
      double[] upper = triangle[j];
      if (upper[j] == 0 && Math.abs(row[j]) < ROUNDING) {
        continue;
      }
      predicted &= upper[j] != 0;
      double length = Math.sqrt(upper[j] * upper[j] + row[j] * row[j]);
      double cosine = upper[j] / length;
      double sine = row[j] / length;
      for (int k = j; k < row.length; k++) {
        double above = upper[k];
        upper[k] = cosine * above + sine * row[k];
        row[k] = cosine * row[k] - sine * above;
      }
    }
    return predicted;
  }

  double[] residuals() {
    return residuals;
  }

  /** Returns the residual sum of squares of a fit to so many rows. */
  double squares(int rows) {
    return squares[rows];
  }
}
