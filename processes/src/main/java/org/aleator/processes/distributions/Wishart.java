package org.aleator.processes.distributions;

import java.util.random.RandomGenerator;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/**
 * Random covariance matrices, whose mean is the degrees of freedom times the scale matrix.
 *
 * <pre>{@code
 * double[][] covariance = new Wishart(5, new double[][] {{2, 1}, {1, 3}}).sample(random);
 * }</pre>
 */
public final class Wishart {
  private final double degreesOfFreedom;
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
}
