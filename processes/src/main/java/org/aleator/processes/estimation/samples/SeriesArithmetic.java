package org.aleator.processes.estimation.samples;

import java.util.Arrays;

/** Sums and differences of a series. */
public final class SeriesArithmetic {
  private SeriesArithmetic() {}

  public static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  public static double[] centred(double[] values) {
    double mean = mean(values);
    double[] centred = new double[values.length];
    Arrays.setAll(centred, t -> values[t] - mean);
    return centred;
  }

  public static double[] differences(double[] values) {
    double[] differences = new double[values.length - 1];
    Arrays.setAll(differences, t -> values[t + 1] - values[t]);
    return differences;
  }

  /** Returns the running sums, from a first one of zero. */
  public static double[] sums(double[] noise) {
    double[] sums = new double[noise.length + 1];
    for (int t = 0; t < noise.length; t++) {
      sums[t + 1] = sums[t] + noise[t];
    }
    return sums;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int t = 0; t < a.length; t++) {
      sum += a[t] * b[t];
    }
    return sum;
  }
}
