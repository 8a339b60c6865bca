package org.aleator.pricing.mixing;

/** Loops over rows of equal length, each short enough for HotSpot to vectorise. */
final class Rows {
  private Rows() {}

  /** Returns the sum of the rows, each times its factor. */
  static double[] combine(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < factors.length; i++) {
      add(factors[i], rows[i], sum);
    }
    return sum;
  }

  static double dot(double[] row, double[] other) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * other[i];
    }
    return sum;
  }

  static void add(double factor, double[] row, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  static void scaleAndShift(double[] row, double scale, double shift, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = scale * row[i] + shift;
    }
  }

  /** Adds factor × row². */
  static void addSquares(double factor, double[] row, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i] * row[i];
    }
  }

  /** Adds factor × row × (other + shift). */
  static void addProducts(double factor, double[] row, double[] other, double shift, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i] * (other[i] + shift);
    }
  }
}
