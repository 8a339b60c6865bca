package org.aleator.pricing.surrogates;

/** Products of small matrices, summed in a fixed order so that training gives the same bits. */
final class Matrices {
  private Matrices() {}

  /** Returns a bᵀ. Four sums run at once, since each addition must wait for the one before. */
  static double[][] timesTransposed(double[][] a, double[][] b) {
    double[][] product = new double[a.length][b.length];
    int last = b.length - 1;
    for (int j = 0; j <= last; j += 4) {
      // Past the last row, the last is repeated.
      int j1 = Math.min(j + 1, last);
      int j2 = Math.min(j + 2, last);
      int j3 = Math.min(j + 3, last);
      double[] b0 = b[j];
      double[] b1 = b[j1];
      double[] b2 = b[j2];
      double[] b3 = b[j3];
      for (int i = 0; i < a.length; i++) {
        double[] row = a[i];
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int k = 0; k < row.length; k++) {
          sum0 += row[k] * b0[k];
          sum1 += row[k] * b1[k];
          sum2 += row[k] * b2[k];
          sum3 += row[k] * b3[k];
        }
        product[i][j] = sum0;
        product[i][j1] = sum1;
        product[i][j2] = sum2;
        product[i][j3] = sum3;
      }
    }
    return product;
  }

  static double[][] times(double[][] a, double[][] b) {
    return timesTransposed(a, transpose(b));
  }

  static double[][] transpose(double[][] a) {
    double[][] transposed = new double[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = a[i][j];
      }
    }
    return transposed;
  }

  /** Replaces a by keep × a + add × b. */
  static void blend(double[][] a, double keep, double[][] b, double add) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a[i].length; j++) {
        a[i][j] = keep * a[i][j] + add * b[i][j];
      }
    }
  }
}
