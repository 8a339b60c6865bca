package org.aleator.series.regression;

import java.util.Arrays;

/**
 * A checked series in units of its own standard deviation, so that no result or threshold depends
 * on the data's unit and no power overflows.
 */
public final class Sample {
  /** Values that differ by less than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-15;

  private final double[] scores;
  private final double mean;
  private final double deviation;

  private Sample(double[] scores, double mean, double deviation) {
    this.scores = scores;
    this.mean = mean;
    this.deviation = deviation;
  }

  /** Refuses a series that is short, gappy or constant, in the name of {@code method}. */
  public static Sample of(String method, double[] values, long fewest) {
    return of(method, "the series", values, fewest);
  }

  /** Checks several series, which must be equally long. */
  public static Sample[] ofEach(String method, double[][] series, long fewest) {
    Sample[] samples = new Sample[series.length];
    for (int i = 0; i < series.length; i++) {
      if (series[i].length != series[0].length) {
        throw new IllegalArgumentException(
            method + " needs series of one length, but the first has " + series[0].length
                + " values and series " + (i + 1) + " has " + series[i].length);
      }
      samples[i] =
          of(method, series.length == 1 ? "the series" : "series " + (i + 1), series[i], fewest);
    }
    return samples;
  }

  /** Returns the {@link #scores} of several series, which must be equally long. */
  public static double[][] scoresOfEach(String method, double[][] series, long fewest) {
    return Arrays.stream(ofEach(method, series, fewest))
        .map(Sample::scores)
        .toArray(double[][]::new);
  }

  private static Sample of(String method, String name, double[] values, long fewest) {
    double largest = largest(method, name, values, fewest);
    // A power of two scales without rounding.
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    int n = values.length;
    double first = values[0] * scale;
    double sum = 0;
    for (double value : values) {
      sum += value * scale - first;
    }
    double[] scores = new double[n];
    double shift = sum / n;
    for (int t = 0; t < n; t++) {
      scores[t] = (values[t] * scale - first) - shift;
    }
    double spread = Math.sqrt(Sums.squares(scores) / n);
    if (spread <= ROUNDING) {
      throw new IllegalArgumentException(
          method + " needs values that vary, but " + name + " is constant");
    }
    for (int t = 0; t < n; t++) {
      scores[t] /= spread;
    }
    return new Sample(scores, (first + shift) / scale, spread / scale);
  }

  /** Refuses a series that is short or gappy, but not one that is constant. */
  public static void requireValues(String method, double[] values, long fewest) {
    largest(method, "the series", values, fewest);
  }

  private static double largest(String method, String name, double[] values, long fewest) {
    if (values.length < fewest) {
      throw new IllegalArgumentException(
          method + " needs at least " + fewest + " values, but " + name + " has " + values.length);
    }
    double largest = 0;
    for (int t = 0; t < values.length; t++) {
      double size = Math.abs(values[t]);
      if (!(size <= largest)) {
        if (!Double.isFinite(size)) {
          throw new IllegalArgumentException(method + " needs finite values with no gaps, but "
              + name + " has " + values[t] + " at index " + t);
        }
        largest = size;
      }
    }
    return largest;
  }

  /** Returns the values with mean 0 and mean square 1. The array is not a copy. */
  public double[] scores() {
    return scores;
  }

  /** Returns the values divided by their deviation, with their mean left in. */
  public double[] uncentred() {
    double shift = mean / deviation;
    return Arrays.stream(scores).map(score -> score + shift).toArray();
  }

  /** Returns the mean, in the data's unit. */
  public double mean() {
    return mean;
  }

  /** Returns the root mean square about the mean, in the data's unit. */
  public double deviation() {
    return deviation;
  }
}
