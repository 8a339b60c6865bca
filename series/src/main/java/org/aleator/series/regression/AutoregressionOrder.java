package org.aleator.series.regression;

import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Chooses how many lags a vector autoregression needs. */
public final class AutoregressionOrder {
  private static final int MOST = 12;

  private AutoregressionOrder() {}

  /** Returns the order from 1 to 12 with the least Hannan-Quinn criterion, on a common sample. */
  public static int of(String method, double[][] scores) {
    int count = scores.length;
    int most = Math.max(1, Math.min(MOST, scores[0].length / (5 * count + 5)));
    int rows = scores[0].length - most;
    Design design = new Design(method, rows).constant();
    for (int lag = 1; lag <= most; lag++) {
      design.addEach(scores, most - lag);
    }
    RealMatrix triangle = design.addEach(scores, most).triangle();
    int last = triangle.getRowDimension() - 1;
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int order = 1; order <= most; order++) {
      RealMatrix errors = new QRDecomposition(
              triangle.getSubMatrix(1 + count * order, last, last + 1 - count, last))
          .getR();
      double criterion = 2 * Math.log(Math.log(rows)) * order * count * count / rows;
      for (int i = 0; i < count; i++) {
        criterion += 2 * Math.log(Math.abs(errors.getEntry(i, i)));
      }
      if (criterion < least) {
        least = criterion;
        best = order;
      }
    }
    return best;
  }
}
