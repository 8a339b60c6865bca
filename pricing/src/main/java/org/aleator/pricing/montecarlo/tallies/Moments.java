package org.aleator.pricing.montecarlo.tallies;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The means and covariances of several columns of numbers, mergeable without cancellation. */
public final class Moments {
  /** A combination of standardised columns with less variance than this is rounding noise. */
  private static final double COLLINEAR = 1e-11;

  private final int width;

  /** The count, then the means, then the sums of products about the means, row by row. */
  private final double[] sums;

  /** Starts with no rows. */
  Moments(int width) {
    this.width = width;
    sums = new double[1 + width + width * width];
  }

  /** Returns the moments of the first rows of {@code columns[column][row]}. */
  public static Moments of(double[][] columns, int rows) {
    Moments moments = new Moments(columns.length);
    moments.sums[0] = rows;
    for (int i = 0; i < columns.length; i++) {
      double[] column = columns[i];
      double mean = mean(column, 0, rows);
      moments.sums[1 + i] = mean;
      for (int j = 0; j <= i; j++) {
        double[] other = columns[j];
        double otherMean = moments.mean(j);
        double sum = 0;
        for (int row = 0; row < rows; row++) {
          sum += (column[row] - mean) * (other[row] - otherMean);
        }
        moments.sums[moments.at(i, j)] = sum;
        moments.sums[moments.at(j, i)] = sum;
      }
    }
    return moments;
  }

  /** Returns the mean of a run of values, exactly if they are all equal. */
  static double mean(double[] values, int from, int count) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += values[i] - values[from];
    }
    return values[from] + sum / count;
  }

  /** Returns the mean of a column. */
  public double mean(int column) {
    return sums[1 + column];
  }

  /** Returns what {@link #merge} takes. */
  double[] sums() {
    return sums;
  }

  /** Adds the rows behind another's {@link #sums}, by the update of Chan, Golub and LeVeque. */
  void merge(double[] other) {
    double share = other[0] / (count() + other[0]);
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < width; j++) {
        double gaps = (other[1 + i] - mean(i)) * (other[1 + j] - mean(j));
        sums[at(i, j)] += other[at(i, j)] + gaps * share * count();
      }
    }
    for (int i = 0; i < width; i++) {
      sums[1 + i] += (other[1 + i] - mean(i)) * share;
    }
    sums[0] += other[0];
  }

  double count() {
    return sums[0];
  }

  /** Returns the sum of two columns' products about their means. */
  public double products(int first, int second) {
    return sums[at(first, second)];
  }

  private int at(int first, int second) {
    return 1 + width + first * width + second;
  }

  /** Returns the least-squares slopes of column 0 on the columns from 1 to {@code regressors}. */
  public double[] slopes(int regressors) {
    double[] products = new double[regressors];
    for (int i = 0; i < regressors; i++) {
      products[i] = products(0, 1 + i);
    }
    return solve(products);
  }

  /**
   * Divides a vector by the matrix of products of the columns from 1 on. Constant and redundant
   * columns are left out.
   */
  double[] solve(double[] vector) {
    int size = vector.length;
    double[] solution = new double[size];
    if (size == 0) {
      return solution;
    }
    double[] scales = new double[size];
    RealMatrix correlations = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      scales[i] = products(1 + i, 1 + i) > 0 ? 1 / Math.sqrt(products(1 + i, 1 + i)) : 0;
      for (int j = 0; j <= i; j++) {
        correlations.setEntry(i, j, products(1 + i, 1 + j) * scales[i] * scales[j]);
        correlations.setEntry(j, i, correlations.getEntry(i, j));
      }
    }
    SingularValueDecomposition axes = new SingularValueDecomposition(correlations);
    double[] variances = axes.getSingularValues();
    for (int k = 0; k < size && variances[k] > COLLINEAR; k++) {
      double[] axis = axes.getV().getColumn(k);
      double along = 0;
      for (int i = 0; i < size; i++) {
        along += axis[i] * scales[i] * vector[i];
      }
      for (int i = 0; i < size; i++) {
        solution[i] += axis[i] * scales[i] * along / variances[k];
      }
    }
    return solution;
  }

  /** Returns the sum of squares that is left of column 0 after taking off the slopes' part. */
  double residualSquares(double[] slopes) {
    double squares = products(0, 0);
    for (int i = 0; i < slopes.length; i++) {
      squares -= 2 * slopes[i] * products(0, 1 + i);
      for (int j = 0; j < slopes.length; j++) {
        squares += slopes[i] * slopes[j] * products(1 + i, 1 + j);
      }
    }
    // What cancels beyond this is rounding, and must not pass for accuracy.
    return Math.max(squares, 1e-15 * products(0, 0));
  }

  /** Returns the mean of column 0 less the slopes' part. */
  public double residualMean(double[] slopes) {
    double mean = mean(0);
    for (int i = 0; i < slopes.length; i++) {
      mean -= slopes[i] * mean(1 + i);
    }
    return mean;
  }
}
