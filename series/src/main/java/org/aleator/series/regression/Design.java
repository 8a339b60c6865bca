package org.aleator.series.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The columns of a regression. Each is a window on an array, so a lag takes no memory. */
public final class Design {
  /** The most lags that any method takes. */
  public static final int MOST_LAGS = 1000;

  /**
   * Cross products lose twice the digits that QR does. They serve while each column keeps this
   * share of its sum of squares after regression on those before it.
   */
  private static final double WELL_CONDITIONED = 1e-5;

  /** A column that keeps less than this share of its length is a combination of the others. */
  private static final double COLLINEAR = 1e-9;

  private static final int QR_ROWS = 1024;

  /** Row t holds {@code values[start + t]}. */
  @SuppressWarnings("ArrayRecordComponent") // The array's identity is what is compared.
  record Column(double[] values, int start) {}

  private final String method;
  private final int rows;
  private final List<Column> columns = new ArrayList<>();

  /** Starts with no columns. Errors name the method. */
  public Design(String method, int rows) {
    this.method = method;
    this.rows = rows;
  }

  /** Adds the powers of time from {@code from} up to {@code to}: 0 is a constant, and 1 a trend. */
  public Design powersOfTime(int from, int to) {
    for (int power = from; power < to; power++) {
      double[] values = new double[rows];
      double first = power == 0 ? 1 : -0.5;
      double slope = (double) power / rows;
      for (int t = 0; t < rows; t++) {
        values[t] = first + slope * t;
      }
      add(values, 0);
    }
    return this;
  }

  /** Adds a constant. */
  public Design constant() {
    return powersOfTime(0, 1);
  }

  /** Adds the column whose first row is {@code values[start]}. */
  public Design add(double[] values, int start) {
    columns.add(new Column(values, start));
    return this;
  }

  /** Adds such a column for each series. */
  public Design addEach(double[][] series, int start) {
    Arrays.stream(series).forEach(values -> add(values, start));
    return this;
  }

  /** Adds lags 1 to {@code count} of that column. */
  public Design lags(double[] values, int start, int count) {
    for (int lag = 1; lag <= count; lag++) {
      add(values, start - lag);
    }
    return this;
  }

  /** Regresses the column whose first row is {@code values[start]} on these. */
  public LeastSquares fit(double[] values, int start) {
    List<Column> all = new ArrayList<>(columns);
    all.add(new Column(values, start));
    return new LeastSquares(all, rows, triangle(all));
  }

  /** Returns R of the columns' QR decomposition. */
  public RealMatrix triangle() {
    return triangle(columns);
  }

  private RealMatrix triangle(List<Column> all) {
    double[][] products = CrossProducts.of(all, rows);
    int size = all.size();
    double[] lengths = new double[size];
    Arrays.setAll(lengths, i -> Math.max(Double.MIN_NORMAL, Math.sqrt(products[i][i])));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = products[i][j] / lengths[i] / lengths[j];
        products[j][i] = products[i][j];
      }
    }
    double[][] triangle;
    try {
      triangle = new CholeskyDecomposition(
              MatrixUtils.createRealMatrix(products), 0, WELL_CONDITIONED)
          .getLT()
          .getData();
    } catch (MathIllegalArgumentException illConditioned) {
      return checked(byQr(all), lengths);
    }
    for (double[] row : triangle) {
      Arrays.setAll(row, j -> row[j] * lengths[j]);
    }
    return MatrixUtils.createRealMatrix(triangle);
  }

  /** Decomposes a block of rows at a time, under the triangle of the rows before. */
  private RealMatrix byQr(List<Column> all) {
    int size = all.size();
    double[][] triangle = new double[size][size];
    for (int from = 0; from < rows; from += QR_ROWS) {
      double[][] block = Arrays.copyOf(triangle, size + Math.min(QR_ROWS, rows - from));
      for (int i = size; i < block.length; i++) {
        int t = from + i - size;
        block[i] =
            all.stream().mapToDouble(column -> column.values[column.start + t]).toArray();
      }
      triangle = new QRDecomposition(MatrixUtils.createRealMatrix(block))
          .getR()
          .getSubMatrix(0, size - 1, 0, size - 1)
          .getData();
    }
    return MatrixUtils.createRealMatrix(triangle);
  }

  private RealMatrix checked(RealMatrix triangle, double[] lengths) {
    for (int i = 0; i < lengths.length; i++) {
      if (Math.abs(triangle.getEntry(i, i)) <= COLLINEAR * lengths[i]) {
        throw new IllegalArgumentException(
            method + " needs values with some noise of their own, but"
                + " they are collinear: a series is a straight line, stays still, repeats exactly or is a"
                + " combination of the others");
      }
    }
    return triangle;
  }
}
