package org.aleator.numerics;

import java.util.Iterator;
import java.util.List;

/**
 * The triangular factor of a positive semidefinite matrix, for correlating normal values. Seeded
 * paths depend on its rounding, and on its taking singular matrices, so Hipparchus's cannot serve.
 */
public final class Cholesky {
  private static final int MAX_DIMENSION = 10_000;

  /** Rounding, as a share of the diagonal: a smaller pivot is taken for 0. */
  private static final double ROUNDING = 1e-13;

  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Factors a symmetric matrix, which errors call by {@code name}. */
  public static Cholesky of(String name, double[][] matrix) {
    Require.count("the dimension of " + name, matrix.length, 1, MAX_DIMENSION);
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      int length = matrix[i].length;
      Require.check(
          length == matrix.length,
          "the number of rows of " + name,
          "equal its number of columns, " + length,
          matrix.length);
      Require.nonNegative("the diagonal of " + name, matrix[i][i]);
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double size = Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j]);
        if (!(Math.abs(matrix[i][j] - matrix[j][i]) <= ROUNDING * size)) {
          throw new IllegalArgumentException(name + " must be finite and symmetric, but held "
              + matrix[i][j] + " opposite " + matrix[j][i]);
        }
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        boolean impossible = i == j
            ? rest < -1e3 * ROUNDING * size
            : lower[j][j] == 0 && Math.abs(rest) > Math.sqrt(ROUNDING) * size;
        if (impossible) {
          throw new IllegalArgumentException(name + " must be positive semidefinite, but the "
              + "entries among its first " + (i + 1) + " variables contradict one another");
        }
        if (i == j) {
          lower[i][i] = rest > ROUNDING * size ? Math.sqrt(rest) : 0;
        } else if (lower[j][j] > 0) {
          lower[i][j] = rest / lower[j][j];
        }
      }
    }
    return new Cholesky(lower);
  }

  /** Factors a correlation matrix. */
  public static Cholesky ofCorrelations(double[][] matrix) {
    Cholesky factor = of("the correlation matrix", matrix);
    for (int i = 0; i < matrix.length; i++) {
      double diagonal = matrix[i][i];
      Require.check(
          Math.abs(diagonal - 1) <= ROUNDING, "a correlation matrix's diagonal", "be 1", diagonal);
    }
    return factor;
  }

  /** Factors the correlation matrix with these entries above its diagonal, row by row. */
  public static Cholesky ofCorrelations(int dimension, List<Double> above) {
    Require.count("the number of variables", dimension, 1, MAX_DIMENSION);
    int pairs = dimension * (dimension - 1) / 2;
    Require.check(
        above.size() == pairs,
        "the number of correlations",
        "be " + pairs + ", one a pair",
        above.size());
    double[][] matrix = new double[dimension][dimension];
    Iterator<Double> entries = above.iterator();
    for (int i = 0; i < dimension; i++) {
      matrix[i][i] = 1;
      for (int j = i + 1; j < dimension; j++) {
        matrix[i][j] = entries.next();
        matrix[j][i] = matrix[i][j];
        Require.within("each of correlations", matrix[i][j], -1, 1);
      }
    }
    return ofCorrelations(matrix);
  }

  /** Returns the number of rows. */
  public int dimension() {
    return lower.length;
  }

  /** Replaces a vector by the factor times it. */
  public void multiply(double[] vector) {
    for (int i = lower.length - 1; i >= 0; i--) {
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += lower[i][j] * vector[j];
      }
      vector[i] = sum;
    }
  }
}
