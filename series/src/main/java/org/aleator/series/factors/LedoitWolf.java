package org.aleator.series.factors;

import java.util.Arrays;
import org.aleator.series.regression.Sums;

/**
 * Ledoit and Wolf's (2004) covariance matrix of up to 2,000 series in one unit. It shrinks the
 * sample's matrix, with divisor n, towards a multiple of the identity. So it can be inverted even
 * with more series than rows.
 *
 * <pre>{@code
 * double[][] covariance = LedoitWolf.of(returns).covariance();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class LedoitWolf {
  private final double[][] covariance;
  private final double shrinkage;

  private LedoitWolf(double[][] covariance, double shrinkage) {
    this.covariance = covariance;
    this.shrinkage = shrinkage;
  }

  /** Estimates from {@code series[column][row]}. */
  public static LedoitWolf of(double[][] series) {
    CentredColumns columns = new CentredColumns("the Ledoit-Wolf covariance", series, false);
    double[][] matrix = columns.covariances();
    int count = matrix.length;
    int rows = columns.rows();
    double[] rowSquares = new double[rows];
    for (double[] column : columns.values) {
      Arrays.setAll(rowSquares, t -> rowSquares[t] + column[t] * column[t]);
    }
    double target = Sums.mean(rowSquares) / count;
    double squares = Arrays.stream(matrix).mapToDouble(Sums::squares).sum();
    double distance = squares - count * target * target;
    double noise = Math.max(0, Sums.squares(rowSquares) / rows - squares) / rows;
    double shrinkage = count == 1 ? 0 : noise >= distance ? 1 : noise / distance;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        double shrunk = (1 - shrinkage) * matrix[i][j] + (i == j ? shrinkage * target : 0);
        matrix[i][j] = shrunk * columns.unit * columns.unit;
      }
    }
    return new LedoitWolf(matrix, shrinkage);
  }

  /** Returns a copy of the matrix. */
  public double[][] covariance() {
    return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns the weight of the target, from 0 to 1. */
  public double shrinkage() {
    return shrinkage;
  }
}
