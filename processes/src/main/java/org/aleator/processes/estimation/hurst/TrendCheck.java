package org.aleator.processes.estimation.hurst;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/** Notices a straight-line trend that is steeper than the series' own memory explains. */
public final class TrendCheck {
  /** The block means of fGn are fGn, so a few hundred stand for a series of any length. */
  private static final int MOST_BLOCKS = 256;

  /** A reverting model's residuals are not quite fGn, so only their slow part is trusted. */
  private static final int REVERTING_BLOCKS = 64;

  /** A free walk seems to revert to its own trend line, but seldom as often as this. */
  private static final double FEWEST_REVERSION_TIMES = 30;

  /** Beyond this the series wanders like a path, and any slope is chance. */
  private static final double MOST_HURST = 0.97;

  /** About one standard error of Whittle's estimate, times the root of the length. */
  private static final double HURST_MARGIN = 0.7;

  private TrendCheck() {}

  /** Looks for a trend in what should be fractional Gaussian noise, which {@code name} names. */
  public static List<String> ofNoise(double[] noise, String name) {
    return hasTrend(noise, MOST_BLOCKS)
        ? List.of("there is a trend in " + name + ", which looks like long memory and raises the"
            + " estimate; remove it first")
        : List.of();
  }

  /** Looks for a trend in the level to which a series reverts. The way there is no trend. */
  public static List<String> ofReverting(LevelsAndChanges steps) {
    double[] levels = detrended(steps.levels());
    double pull =
        -SeriesArithmetic.dot(levels, steps.changes()) / SeriesArithmetic.dot(levels, levels);
    boolean reverts = pull * steps.count() > FEWEST_REVERSION_TIMES;
    return reverts && hasTrend(steps.residuals(pull), REVERTING_BLOCKS) && !settles(steps.levels())
        ? List.of("there is a trend in the series, but the model has a fixed mean, so the mean and"
            + " the rate of reversion are off; remove it first")
        : List.of();
  }

  /** Returns whether an exponential approach to a level fits better than a straight line. */
  private static boolean settles(double[] levels) {
    double[] rest = detrended(levels);
    double byLine = SeriesArithmetic.dot(levels, levels) - SeriesArithmetic.dot(rest, rest);
    return IntStream.of(1, 2, 4, 8, 16).anyMatch(reversionTimes -> {
      double[] decay = new double[levels.length];
      Arrays.setAll(decay, t -> Math.exp(-(double) reversionTimes * t / levels.length));
      double[] curve = SeriesArithmetic.centred(decay);
      return Math.pow(SeriesArithmetic.dot(curve, levels), 2)
          > byLine * SeriesArithmetic.dot(curve, curve);
    });
  }

  private static boolean hasTrend(double[] noise, int mostBlocks) {
    int size = (noise.length + mostBlocks - 1) / mostBlocks;
    int n = noise.length / size;
    double[] blocks = new double[n];
    for (int t = 0; t < n * size; t++) {
      blocks[t / size] += noise[t];
    }
    double[] rest = detrended(blocks);
    double squares = SeriesArithmetic.dot(rest, rest);
    if (!(squares > 0)) {
      return false;
    }
    double hurst = WhittleLikelihood.ofNoise(rest).bestHurst() + HURST_MARGIN / Math.sqrt(n);
    if (hurst > MOST_HURST) {
      return false;
    }
    // For unit fGn, the sum of (t - middle) x(t) has variance n^(2H + 2) (1 - H) / (4 + 4H).
    double share = 3 * (1 - hurst) / (1 + hurst);
    // The mean and the slope take this much of the variance with them.
    double variance = squares / (n - Math.pow(n, 2 * hurst - 1) * (1 + share));
    double error = Math.sqrt(variance * Math.pow(n, 2 * hurst + 2) * share / 12);
    return Math.abs(moment(blocks)) > ResidualChecks.LIMIT * error;
  }

  private static double[] detrended(double[] values) {
    double n = values.length;
    double mean = SeriesArithmetic.mean(values);
    double slope = 12 * moment(values) / (n * (n * n - 1));
    double[] rest = new double[values.length];
    Arrays.setAll(rest, t -> values[t] - mean - slope * (t - (n - 1) / 2));
    return rest;
  }

  private static double moment(double[] values) {
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      sum += values[t] * (t - (values.length - 1) / 2.0);
    }
    return sum;
  }
}
