package org.aleator.processes.fields;

import java.util.function.ObjIntConsumer;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.FourierTransform;
import org.aleator.processes.Draws;

/**
 * Stein's method (2002, "Fast and exact simulation of fractional Brownian surfaces"). With the
 * lattice's diagonal as unit distance, the covariance level - r<sup>2 hurst</sup> + curvature r²
 * has a positive definite continuation that ends at a finite reach. A stationary field with that
 * covariance is drawn on a torus, and a random plane makes up for the term in r².
 */
final class SteinEmbedding {
  private final int rows;
  private final int columns;
  private final double power;
  private final double diagonal;
  private final double reach;
  private final double tail;
  private final double curvature;
  private final int height;
  private final int width;
  private final FourierTransform down;
  private final FourierTransform across;

  /** The Fourier coefficients' deviations in one quadrant, which the others mirror. */
  private final double[][] deviations;

  SteinEmbedding(double hurst, int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    power = 2 * hurst;
    diagonal = Math.hypot(rows - 1, columns - 1);
    reach = power <= 1.5 ? 1 : 2;
    tail = power <= 1.5 ? 0 : power * (2 - power) / 18;
    curvature = power / 2 - 2 * tail;
    // No point of the lattice may be within reach of another's image.
    height = transformLength(reach * diagonal + rows - 1);
    width = transformLength(reach * diagonal + columns - 1);
    Require.memory(
        "a field of " + rows + " by " + columns, 10.0 * height * width + 8.0 * rows * columns);
    down = new FourierTransform(height);
    across = new FourierTransform(width);
    deviations = new double[height / 2 + 1][width / 2 + 1];
    int kept = width / 2 + 1;
    double[] eigenvalues = transform(this::wrappedCovariances, kept);
    for (int i = 0; i < deviations.length; i++) {
      for (int j = 0; j < kept; j++) {
        // Stein proves that none is negative, except by rounding.
        deviations[i][j] = Math.sqrt(Math.max(0, eigenvalues[2 * (i * kept + j)]) / height / width);
      }
    }
  }

  /** Returns a field in which neighbours differ with the given standard deviation. */
  double[][] draw(Draws draws, double stepDeviation) {
    double[] stationary = transform(
        (row, i) -> {
          draws.gaussians(row, 0, row.length);
          double[] gains = deviations[Math.min(i, height - i)];
          for (int at = 0; at < row.length; at++) {
            row[at] *= gains[Math.min(at / 2, width - at / 2)];
          }
        },
        columns);
    double tilt = Math.sqrt(2 * curvature) / diagonal;
    double rowSlope = tilt * draws.gaussian();
    double columnSlope = tilt * draws.gaussian();
    double unit = stepDeviation * Math.sqrt(Math.pow(diagonal, power) / 2);
    double[][] values = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        values[i][j] = unit
            * (stationary[2 * (i * columns + j)] - stationary[0] + i * rowSlope + j * columnSlope);
      }
    }
    return values;
  }

  /**
   * Returns the first columns of the transform of a complex torus, whose rows are written on
   * demand.
   */
  private double[] transform(ObjIntConsumer<double[]> writeRow, int kept) {
    double[] row = new double[2 * width];
    double[] result = new double[2 * height * kept];
    for (int i = 0; i < height; i++) {
      writeRow.accept(row, i);
      System.arraycopy(across.forward(row), 0, result, 2 * kept * down.slot(i), 2 * kept);
    }
    down.forwardFromSlots(result);
    return result;
  }

  private void wrappedCovariances(double[] row, int i) {
    for (int j = 0; j < width; j++) {
      row[2 * j] = covariance(i, j)
          + covariance(height - i, j)
          + covariance(i, width - j)
          + covariance(height - i, width - j);
      row[2 * j + 1] = 0;
    }
  }

  private double covariance(double i, double j) {
    double r = Math.sqrt(i * i + j * j) / diagonal;
    if (r <= 1) {
      return 1 + tail - Math.pow(r, power) + curvature * (r * r - 1);
    }
    return r < reach ? tail * Math.pow(reach - r, 3) / r : 0;
  }

  /** Returns the least of 4, 5, 6 or 7 times a power of two that is at least this long. */
  private static int transformLength(double least) {
    int unit = Math.max(1, Integer.highestOneBit((int) least) / 4);
    return unit * (int) Math.ceil(least / unit);
  }
}
