package org.aleator.series.regression;

import java.util.Arrays;
import java.util.List;
import org.aleator.series.regression.Design.Column;
import org.apache.commons.statistics.distribution.FDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** An ordinary least-squares fit, and the fits of its leading regressors. */
public final class LeastSquares {
  private final List<Column> columns;
  private final int rows;
  private final int size;
  private final RealMatrix triangle;
  /** The response along each orthogonalised regressor, and then the residuals' length. */
  private final RealVector effects;

  private final double[] coefficients;

  /** The response is the last column. */
  LeastSquares(List<Column> columns, int rows, RealMatrix withResponse) {
    this.columns = columns;
    this.rows = rows;
    size = columns.size() - 1;
    triangle = withResponse.getSubMatrix(0, size - 1, 0, size - 1);
    effects = withResponse.getColumnVector(size);
    RealVector solution = effects.getSubVector(0, size);
    MatrixUtils.solveUpperTriangularSystem(triangle, solution);
    coefficients = solution.toArray();
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns a regressor's coefficient. */
  public double coefficient(int regressor) {
    return coefficients[regressor];
  }

  /** Returns the sum of squared residuals. */
  public double residualSquares() {
    return residualSquares(size);
  }

  /** Returns the sum of squared residuals if only so many of the first regressors are used. */
  public double residualSquares(int regressors) {
    RealVector rest = effects.getSubVector(regressors, size + 1 - regressors);
    return rest.dotProduct(rest);
  }

  /** Returns the unbiased estimate of the errors' variance. */
  public double residualVariance() {
    return residualSquares() / (rows - size);
  }

  /** Returns the usual standard error of a coefficient. */
  public double standardError(int regressor) {
    double[] weights = new double[size];
    weights[regressor] = 1;
    return Math.sqrt(residualVariance()) * halfSolved(weights).getNorm();
  }

  /** Returns Newey and West's standard error of a weighted sum of the coefficients. */
  public double robustError(double[] weights, int lags) {
    RealVector solved = halfSolved(weights);
    MatrixUtils.solveUpperTriangularSystem(triangle, solved);
    double[] influence = combination(solved.toArray());
    double[] residuals = residuals();
    Arrays.setAll(influence, t -> influence[t] * residuals[t]);
    return Math.sqrt(rows * Sums.longRunVariance(influence, lags));
  }

  /** Returns the F statistic for the last regressors' coefficients all being 0. */
  public double fStatistic(int last) {
    RealVector explained = effects.getSubVector(size - last, last);
    return explained.dotProduct(explained) / last / residualVariance();
  }

  /** Returns the p-value of {@link #fStatistic}. */
  public double fProbability(int last) {
    return FDistribution.of(last, rows - size).survivalProbability(fStatistic(last));
  }

  /** Returns the fitted values. */
  public double[] fitted() {
    return combination(coefficients);
  }

  /** Returns the response less the fitted values. */
  public double[] residuals() {
    Column response = columns.get(size);
    double[] residuals = fitted();
    Arrays.setAll(residuals, t -> response.values()[response.start() + t] - residuals[t]);
    return residuals;
  }

  private RealVector halfSolved(double[] weights) {
    RealVector solved = new ArrayRealVector(weights);
    MatrixUtils.solveLowerTriangularSystem(triangle.transpose(), solved);
    return solved;
  }

  private double[] combination(double[] weights) {
    double[] sum = new double[rows];
    for (int i = 0; i < size; i++) {
      double[] values = columns.get(i).values();
      int start = columns.get(i).start();
      for (int t = 0; t < rows; t++) {
        sum[t] += weights[i] * values[start + t];
      }
    }
    return sum;
  }
}
