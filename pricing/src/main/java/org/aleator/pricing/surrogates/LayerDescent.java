package org.aleator.pricing.surrogates;

import static org.aleator.pricing.surrogates.Matrices.blend;
import static org.aleator.pricing.surrogates.Matrices.times;
import static org.aleator.pricing.surrogates.Matrices.timesTransposed;
import static org.aleator.pricing.surrogates.Matrices.transpose;

import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * Trains one layer by SOAP (Vyas and others 2024): Adam's steps, taken along the eigenvectors of
 * the gradients' row and column covariances. Those stand in for the Hessian, which is too large for
 * Levenberg and Marquardt's method.
 */
final class LayerDescent {
  private static final double MEAN_MEMORY = 0.95;
  private static final double SQUARE_MEMORY = 0.99;
  private static final int STEPS_PER_BASIS = 40;
  private static final double LEAST_GRADIENT = 1e-12;

  private final double[][] weights;
  private final double[][] mean;
  private final double[][] squares;
  private final double[][] rowCovariance;
  private final double[][] columnCovariance;

  /** An eigenvector in each row. */
  private double[][] rowBasis = {};

  private double[][] columnBasis = {};
  private int steps;

  /** Takes the weights that its steps will change. */
  LayerDescent(double[][] weights) {
    this.weights = weights;
    int rows = weights.length;
    int columns = weights[0].length;
    mean = new double[rows][columns];
    squares = new double[rows][columns];
    rowCovariance = new double[rows][rows];
    columnCovariance = new double[columns][columns];
  }

  void step(double[][] gradient, double rate) {
    double[][] transposed = transpose(gradient);
    blend(mean, MEAN_MEMORY, gradient, 1 - MEAN_MEMORY);
    blend(rowCovariance, SQUARE_MEMORY, timesTransposed(gradient, gradient), 1);
    blend(columnCovariance, SQUARE_MEMORY, timesTransposed(transposed, transposed), 1);
    if (steps++ % STEPS_PER_BASIS == 0) {
      rowBasis = eigenvectors(rowCovariance);
      columnBasis = eigenvectors(columnCovariance);
    }
    double[][] latest = rotate(gradient);
    double[][] move = rotate(mean);
    for (int i = 0; i < move.length; i++) {
      for (int j = 0; j < move[i].length; j++) {
        squares[i][j] += (1 - SQUARE_MEMORY) * (latest[i][j] * latest[i][j] - squares[i][j]);
        move[i][j] /= Math.sqrt(squares[i][j]) + LEAST_GRADIENT;
      }
    }
    blend(weights, 1, times(transpose(rowBasis), times(move, columnBasis)), -rate);
  }

  private double[][] rotate(double[][] matrix) {
    return timesTransposed(rowBasis, timesTransposed(columnBasis, matrix));
  }

  private static double[][] eigenvectors(double[][] covariance) {
    return new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(covariance))
        .getVT()
        .getData();
  }
}
