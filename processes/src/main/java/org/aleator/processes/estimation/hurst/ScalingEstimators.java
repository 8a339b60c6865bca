package org.aleator.processes.estimation.hurst;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.apache.commons.numbers.gamma.GammaRatio;

/** The estimators that read H from how a statistic grows with the length of its window. */
public final class ScalingEstimators {
  private static final int SMALLEST_WINDOW = 10;
  private static final int FEWEST_WINDOWS = 6;
  private static final int HIGUCHI_LAGS = 10;

  private ScalingEstimators() {}

  public static double detrendedFluctuation(double[] path) {
    return slope(windows(path.length - 1), size -> {
      double middle = (size - 1) / 2.0;
      double spread = size * ((double) size * size - 1) / 12;
      double squares = 0;
      int count = 0;
      for (int start = 1; start + size <= path.length; start += size, count++) {
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < size; i++) {
          double level = path[start + i] - path[start];
          sum += level;
          moment += level * (i - middle);
          squares += level * level;
        }
        squares -= sum * sum / size + moment * moment / spread;
      }
      return Math.sqrt(squares / ((double) count * size));
    });
  }

  public static double rescaledRange(double[] noise) {
    int[] sizes = windows(noise.length);
    return 0.5 + slope(sizes, size -> meanRescaledRange(noise, size) / expectedRange(size));
  }

  public static double higuchi(double[] path) {
    // The curve's length at lag k is its mean absolute change over k^2, and falls as k^(H - 2).
    return slope(IntStream.rangeClosed(1, HIGUCHI_LAGS).toArray(), lag -> {
      double sum = 0;
      for (int t = lag; t < path.length; t++) {
        sum += Math.abs(path[t] - path[t - lag]);
      }
      return sum / (path.length - lag);
    });
  }

  public static double variations(double[] path) {
    return slope(new int[] {1, 2}, lag -> {
      double squares = 0;
      for (int t = 2 * lag; t < path.length; t++) {
        double bend = path[t] - 2 * path[t - lag] + path[t - 2 * lag];
        squares += bend * bend;
      }
      return Math.sqrt(squares / (path.length - 2 * lag));
    });
  }

  private static double meanRescaledRange(double[] noise, int size) {
    double total = 0;
    int count = 0;
    for (int start = 0; start + size <= noise.length; start += size) {
      double offset = 0;
      for (int t = start; t < start + size; t++) {
        offset += noise[t] - noise[start];
      }
      double sum = 0;
      double squares = 0;
      double lowest = 0;
      double highest = 0;
      for (int t = start; t < start + size; t++) {
        double deviation = noise[t] - noise[start] - offset / size;
        sum += deviation;
        squares += deviation * deviation;
        lowest = Math.min(lowest, sum);
        highest = Math.max(highest, sum);
      }
      if (squares > 0) {
        total += (highest - lowest) / Math.sqrt(squares / size);
        count++;
      }
    }
    return total / count;
  }

  /** The exact mean of R/S for independent normal values (Anis and Lloyd 1976). */
  private static double expectedRange(int size) {
    double sum = 0;
    for (int i = 1; i < size; i++) {
      sum += Math.sqrt((double) (size - i) / i);
    }
    return GammaRatio.delta((size - 1) / 2.0, 0.5) / Math.sqrt(Math.PI) * sum;
  }

  /** Returns window sizes, two to an octave. */
  private static int[] windows(int length) {
    return IntStream.iterate(0, i -> i + 1)
        .map(i -> (int) Math.round(SMALLEST_WINDOW * Math.pow(2, i / 2.0)))
        .takeWhile(size -> size <= length / FEWEST_WINDOWS)
        .toArray();
  }

  /** Returns the least-squares slope of ln(statistic) on ln(size). */
  private static double slope(int[] sizes, IntToDoubleFunction statistic) {
    double[] x =
        SeriesArithmetic.centred(Arrays.stream(sizes).mapToDouble(Math::log).toArray());
    double[] y = Arrays.stream(sizes).mapToDouble(statistic).map(Math::log).toArray();
    return SeriesArithmetic.dot(x, y) / SeriesArithmetic.dot(x, x);
  }
}
