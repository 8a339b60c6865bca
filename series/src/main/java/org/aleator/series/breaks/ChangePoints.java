package org.aleator.series.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Finds where the mean or the variance of independent values changes. Autocorrelation and heavy
 * tails give false points.
 *
 * <pre>{@code
 * int[] starts = ChangePoints.pelt(returns, ChangePoints.Change.MEAN_AND_VARIANCE);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ChangePoints {
  private static final String PELT = "the search for change points";

  /** Without changes to prune by, the search takes n² / 2 steps. */
  private static final int MOST_VALUES = 100_000;

  /** This share of the whole variance keeps a constant segment's cost finite. */
  private static final double VARIANCE_FLOOR = 1e-10;

  /** What differs between segments. A segment costs minus twice its normal log-likelihood. */
  public enum Change {
    /** The mean. The common variance is taken as half the mean squared step between values. */
    MEAN,
    /** Both the mean and the variance. */
    MEAN_AND_VARIANCE
  }

  /**
   * A shift that Page's scheme has signalled.
   *
   * @param index the value at which it signalled
   * @param start the first value of the run that led there, which estimates when the shift came
   * @param upward whether the mean rose
   */
  public record Alarm(int index, int start, boolean upward) {}

  private ChangePoints() {}

  /**
   * Watches values in order by Page's (1954) two-sided CUSUM, which restarts after each alarm. With
   * an allowance of 0.5 and a threshold of 5, normal values on target give an alarm every 465 on
   * average, and a shift of one deviation is found after about 10.
   *
   * @param target the mean while nothing has changed
   * @param deviation the standard deviation then
   * @param allowance half the shift to look for, in deviations
   * @param threshold the sum, in deviations, beyond which it signals
   */
  public static List<Alarm> page(
      double[] values, double target, double deviation, double allowance, double threshold) {
    Sample.requireValues("Page's CUSUM", values, 1);
    Require.finite("target", target);
    Require.positive("deviation", deviation);
    Require.nonNegative("allowance", allowance);
    Require.positive("threshold", threshold);
    List<Alarm> alarms = new ArrayList<>();
    double rise = 0;
    double fall = 0;
    int riseStart = 0;
    int fallStart = 0;
    for (int t = 0; t < values.length; t++) {
      riseStart = rise == 0 ? t : riseStart;
      fallStart = fall == 0 ? t : fallStart;
      double score = (values[t] - target) / deviation;
      rise = Math.max(0, rise + score - allowance);
      fall = Math.max(0, fall - score - allowance);
      if (rise > threshold || fall > threshold) {
        alarms.add(new Alarm(t, rise > threshold ? riseStart : fallStart, rise > threshold));
        rise = 0;
        fall = 0;
      }
    }
    return List.copyOf(alarms);
  }

  /**
   * Returns the index at which each segment after the first starts. A point costs 3 ln n for the
   * mean, with segments of at least 2, and 4 ln n for both, with segments of at least 10.
   */
  public static int[] pelt(double[] values, Change change) {
    double logSize = Math.log(Math.max(2, values.length));
    return change == Change.MEAN
        ? pelt(values, change, 3 * logSize, 2)
        : pelt(values, change, 4 * logSize, 10);
  }

  /**
   * Returns the segments' starts that minimise their cost plus a penalty for each, exactly, by the
   * method of Killick, Fearnhead and Eckley (2012). It takes at most 100,000 values, and time in
   * proportion to their number times the length of a segment: up to a minute at that limit.
   */
  public static int[] pelt(double[] values, Change change, double penalty, int shortest) {
    Require.positive("penalty", penalty);
    Require.count("shortest", shortest, change == Change.MEAN ? 1 : 2, MOST_VALUES);
    Require.count("the number of values", values.length, 0, MOST_VALUES);
    double[] z = Sample.of(PELT, values, Math.max(10, 2 * shortest)).scores();
    double[] sums = Sums.running(z);
    double[] squares = Sums.running(Arrays.stream(z).map(x -> x * x).toArray());
    double noise = Sums.squares(Sums.differences(z)) / (2 * (z.length - 1.0));
    SegmentCost cost = (from, to) -> {
      double sum = sums[to] - sums[from];
      double scatter = Math.max(0, squares[to] - squares[from] - sum * sum / (to - from));
      return change == Change.MEAN
          ? scatter / noise
          : (to - from) * Math.log(scatter / (to - from) + VARIANCE_FLOOR);
    };
    int[] lastStart = lastStarts(z.length, cost, penalty, shortest);
    return IntStream.iterate(lastStart[z.length], start -> start > 0, start -> lastStart[start])
        .sorted()
        .toArray();
  }

  private interface SegmentCost {
    double of(int from, int to);
  }

  /** Returns where the last segment starts in the best division of each leading part. */
  private static int[] lastStarts(int n, SegmentCost cost, double penalty, int shortest) {
    double[] least = new double[n + 1];
    int[] lastStart = new int[n + 1];
    // A start that is beaten at t still serves until t itself may start a segment.
    int[] expiry = new int[n + 1];
    Arrays.fill(expiry, Integer.MAX_VALUE);
    int[] starts = new int[n + 1];
    double[] totals = new double[n + 1];
    int count = 1;
    for (int end = shortest; end <= n; end++) {
      if (end >= 2 * shortest) {
        starts[count++] = end - shortest;
      }
      least[end] = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        totals[i] = least[starts[i]] + cost.of(starts[i], end);
        if (totals[i] + penalty < least[end]) {
          least[end] = totals[i] + penalty;
          lastStart[end] = starts[i];
        }
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int start = starts[i];
        if (totals[i] > least[end]) {
          expiry[start] = Math.min(expiry[start], end + shortest);
        }
        if (expiry[start] > end + 1) {
          starts[kept++] = start;
        }
      }
      count = kept;
    }
    return lastStart;
  }
}
