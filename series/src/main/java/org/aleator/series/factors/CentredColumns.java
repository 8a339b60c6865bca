package org.aleator.series.factors;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/** Several series less their means, in a common unit in which the largest deviation is 1. */
final class CentredColumns {
  private static final int MOST_SERIES = 2000;

  final double[][] values;
  final double unit;

  /** If {@code standardised}, each series has a sample variance of 1 instead. */
  CentredColumns(String method, double[][] series, boolean standardised) {
    Require.count("the number of series", series.length, 1, MOST_SERIES);
    Sample[] samples = Sample.ofEach(method, series, 3);
    int rows = series[0].length;
    unit = standardised
        ? Math.sqrt((rows - 1.0) / rows)
        : Arrays.stream(samples).mapToDouble(Sample::deviation).max().orElseThrow();
    Require.within("the largest standard deviation", unit, 1e-140, 1e140);
    values = new double[series.length][];
    for (int i = 0; i < values.length; i++) {
      double weight = standardised ? 1 : samples[i].deviation() / unit;
      values[i] =
          Arrays.stream(samples[i].scores()).map(score -> score * weight).toArray();
    }
  }

  int rows() {
    return values[0].length;
  }

  /** Returns the mean product of each pair of series. */
  double[][] covariances() {
    double[][] covariances = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariances[i][j] = Sums.products(values[i], values[j]) / rows();
        covariances[j][i] = covariances[i][j];
      }
    }
    return covariances;
  }
}
