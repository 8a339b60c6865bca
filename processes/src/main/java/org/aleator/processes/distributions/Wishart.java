package org.aleator.processes.distributions;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.gamma.LogGamma;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Random covariance matrices, whose mean is the degrees of freedom times the scale matrix.
 *
 * <pre>{@code
 * double[][] covariance = new Wishart(5, new double[][] {{2, 1}, {1, 3}}).sample(random);
 * }</pre>
 */
public final class Wishart {
  private final double degreesOfFreedom;
  private final double[][] scale;
  private final Cholesky factor;

  /** Takes degrees of freedom above the dimension less 1, and a positive semidefinite matrix. */
  public Wishart(double degreesOfFreedom, double[][] scale) {
    Require.check(
        degreesOfFreedom > scale.length - 1 && Double.isFinite(degreesOfFreedom),
        "degreesOfFreedom",
        "be finite and above " + (scale.length - 1),
        degreesOfFreedom);
    this.degreesOfFreedom = degreesOfFreedom;
    factor = Cholesky.of("the scale matrix", scale);
    this.scale = Arrays.stream(scale).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns one matrix, by Bartlett's decomposition. */
  public double[][] sample(RandomGenerator random) {
    Draws draws = Draws.of(random);
    int size = factor.dimension();
    double[][] matrix = new double[size][size];
    for (int k = 0; k < size; k++) {
      double[] column = new double[size];
      column[k] = Math.sqrt(2 * draws.gamma((degreesOfFreedom - k) / 2));
      draws.gaussians(column, k + 1, size);
      factor.multiply(column);
      for (int i = k; i < size; i++) {
        for (int j = k; j < size; j++) {
          matrix[i][j] += column[i] * column[j];
        }
      }
    }
    return matrix;
  }

  /** Returns the mean matrix. */
  public double[][] mean() {
    return MatrixUtils.createRealMatrix(scale).scalarMultiply(degreesOfFreedom).getData();
  }

  /** Returns the covariance of the entries (i, j) and (k, l), counted from 0. */
  public double covariance(int i, int j, int k, int l) {
    return degreesOfFreedom * (scale[i][k] * scale[j][l] + scale[i][l] * scale[j][k]);
  }

  /**
   * Returns the log density of the entries on and below the diagonal. The matrix and the scale
   * matrix must both be positive definite.
   */
  public double logDensity(double[][] matrix) {
    int size = scale.length;
    Require.count(
        "the dimension of the matrix", Cholesky.of("the matrix", matrix).dimension(), size, size);
    RealMatrix root = root("the matrix", matrix);
    RealMatrix scaleRoot = root("the scale matrix", scale);
    double log = -size * (degreesOfFreedom * Math.log(2) / 2 + (size - 1) * Math.log(Math.PI) / 4);
    for (int i = 0; i < size; i++) {
      RealVector column = root.getColumnVector(i);
      MatrixUtils.solveLowerTriangularSystem(scaleRoot, column);
      log += (degreesOfFreedom - size - 1) * Math.log(root.getEntry(i, i))
          - degreesOfFreedom * Math.log(scaleRoot.getEntry(i, i))
          - column.dotProduct(column) / 2
          - LogGamma.value((degreesOfFreedom - i) / 2);
    }
    return log;
  }

  /** Returns the exponential of {@link #logDensity}. */
  public double density(double[][] matrix) {
    return Math.exp(logDensity(matrix));
  }

  /** Takes a matrix whose symmetry has been checked. */
  private static RealMatrix root(String name, double[][] matrix) {
    try {
      return new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MAX_VALUE, 0)
          .getL();
    } catch (MathIllegalArgumentException e) {
      throw new IllegalArgumentException(
          name + " must be positive definite to have a density, but was singular", e);
    }
  }
}
