package org.aleator.series.regression;

import java.util.Arrays;

/** Sums, differences and lagged products of a series. */
public final class Sums {
  private Sums() {}

  /** Returns the sum of {@code a[from + t] * b[from + shift + t]} for t below the count. */
  static double products(double[] a, double[] b, int from, int shift, int count) {
    // Four sums let the processor overlap the additions.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int end = from + count;
    int t = from;
    for (; t < end - 3; t += 4) {
      first += a[t] * b[t + shift];
      second += a[t + 1] * b[t + shift + 1];
      third += a[t + 2] * b[t + shift + 2];
      fourth += a[t + 3] * b[t + shift + 3];
    }
    for (; t < end; t++) {
      first += a[t] * b[t + shift];
    }
    return (first + second) + (third + fourth);
  }

  /** Returns the inner product of two series of one length. */
  public static double products(double[] a, double[] b) {
    return products(a, b, 0, 0, a.length);
  }

  /** Returns the sum of squares. */
  public static double squares(double[] values) {
    return products(values, values);
  }

  /** Returns the sum of each value times the one that comes {@code lag} later. */
  public static double lagged(double[] values, int lag) {
    return products(values, values, 0, lag, values.length - lag);
  }

  /** Returns the mean. */
  public static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  /** Returns the steps from each value to the next. */
  public static double[] differences(double[] values) {
    double[] steps = new double[values.length - 1];
    for (int t = 0; t < steps.length; t++) {
      steps[t] = values[t + 1] - values[t];
    }
    return steps;
  }

  /** Returns the sums of the first 0, 1, … and all values. */
  public static double[] running(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int t = 0; t < values.length; t++) {
      sums[t + 1] = sums[t] + values[t];
    }
    return sums;
  }

  /** Returns Newey and West's (1987) long-run variance of values whose mean is 0. */
  public static double longRunVariance(double[] values, int lags) {
    double sum = squares(values);
    for (int lag = 1; lag <= lags; lag++) {
      sum += 2 * (1 - lag / (lags + 1.0)) * lagged(values, lag);
    }
    return sum / values.length;
  }

  /** Returns Newey and West's (1994) rule of thumb for the lags of a long-run variance. */
  public static int usualLags(int count) {
    return (int) (4 * Math.pow(count / 100.0, 2.0 / 9));
  }
}
