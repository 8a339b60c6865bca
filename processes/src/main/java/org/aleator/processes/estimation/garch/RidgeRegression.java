package org.aleator.processes.estimation.garch;

import java.util.Arrays;
import java.util.List;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The sums of products that a ridge regression without an intercept needs, over some rows. */
final class RidgeRegression {
  /** Of the predictors and, last, the response. */
  private final RealMatrix products;

  private final int rows;

  private RidgeRegression(RealMatrix products, int rows) {
    this.products = products;
    this.rows = rows;
  }

  /** Takes every {@code stride}th row from {@code first}. The last column is the response. */
  static RidgeRegression of(List<double[]> columns, int first, int stride) {
    int rows = (columns.get(0).length - first + stride - 1) / stride;
    double[][] taken = new double[columns.size()][rows];
    RealMatrix products = MatrixUtils.createRealMatrix(taken.length, taken.length);
    for (int i = 0; i < taken.length; i++) {
      double[] column = columns.get(i);
      Arrays.setAll(taken[i], t -> column[first + t * stride]);
      for (int j = 0; j <= i; j++) {
        products.setEntry(i, j, SeriesArithmetic.dot(taken[i], taken[j]));
        products.setEntry(j, i, products.getEntry(i, j));
      }
    }
    return new RidgeRegression(products, rows);
  }

  RidgeRegression without(RidgeRegression part) {
    return new RidgeRegression(products.subtract(part.products), rows - part.rows);
  }

  /** Minimises the mean squared error plus the penalty times the coefficients' sum of squares. */
  double[] coefficients(double penalty) {
    int size = products.getRowDimension() - 1;
    RealMatrix matrix = products.getSubMatrix(0, size - 1, 0, size - 1);
    for (int i = 0; i < size; i++) {
      matrix.addToEntry(i, i, rows * penalty);
    }
    return new CholeskyDecomposition(matrix)
        .getSolver()
        .solve(products.getColumnVector(size).getSubVector(0, size))
        .toArray();
  }

  double squaredErrors(double[] coefficients) {
    RealVector weights = new ArrayRealVector(coefficients).append(-1);
    return weights.dotProduct(products.operate(weights));
  }
}
