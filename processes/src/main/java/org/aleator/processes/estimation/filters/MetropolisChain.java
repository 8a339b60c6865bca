package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/**
 * The points that {@link Metropolis} drew, with their summaries. Immutable.
 *
 * <pre>{@code
 * double mean = chain.summary(0).value();
 * double errorOfMean = chain.summary(0).standardError() / Math.sqrt(chain.effectiveSize(0));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class MetropolisChain {
  /** With fewer, the ends of an interval are off by over a quarter of a standard deviation. */
  private static final int FEWEST_EFFECTIVE = 100;

  /** Longer chains are averaged in blocks down to this length, to find their correlations fast. */
  private static final int MOST_BLOCKS = 10_000;

  private final double[][] points;
  private final double acceptanceRate;

  MetropolisChain(double[][] points, double acceptanceRate) {
    this.points = points;
    this.acceptanceRate = acceptanceRate;
  }

  /** Returns one variable's draws, in order. Neighbours are correlated. */
  public double[] draws(int variable) {
    Require.count("variable", variable, 0, points[0].length - 1);
    return Arrays.stream(points).mapToDouble(point -> point[variable]).toArray();
  }

  /** Returns a variable's mean, its standard deviation, and its 2.5% and 97.5% points. */
  public Parameter summary(int variable) {
    return Intervals.ofDraws(draws(variable));
  }

  /** Returns the share of the steps that were taken. */
  public double acceptanceRate() {
    return acceptanceRate;
  }

  /**
   * Returns how many independent draws would give a variable's mean as precisely, by Geyer's (1992)
   * initial positive sequence.
   */
  public double effectiveSize(int variable) {
    double[] draws = draws(variable);
    int width = (draws.length - 1) / MOST_BLOCKS + 1;
    double[] blocks = SeriesArithmetic.centred(IntStream.range(0, draws.length / width)
        .mapToDouble(k -> Arrays.stream(draws, k * width, (k + 1) * width).sum() / width)
        .toArray());
    double sum = -autocovariance(blocks, 0);
    for (int lag = 0; lag + 1 < blocks.length; lag += 2) {
      double pair = autocovariance(blocks, lag) + autocovariance(blocks, lag + 1);
      if (pair <= 0) {
        break;
      }
      sum += 2 * pair;
    }
    return acceptanceRate > 0 && sum > 0
        ? Math.max(1, Math.min(draws.length, variance(draws) * blocks.length / sum))
        : 1;
  }

  /** Returns reasons to distrust the draws, each a sentence. */
  public List<String> warnings() {
    double fewest = IntStream.range(0, points[0].length)
        .mapToDouble(this::effectiveSize)
        .min()
        .orElseThrow();
    return fewest >= FEWEST_EFFECTIVE
        ? List.of()
        : List.of(String.format(
            Locale.ROOT,
            "the chain has not converged: its %d draws are worth only %.0f independent ones; take"
                + " more draws, or bound a parameter that the data leave open",
            points.length,
            fewest));
  }

  private static double variance(double[] values) {
    return autocovariance(SeriesArithmetic.centred(values), 0);
  }

  private static double autocovariance(double[] centred, int lag) {
    double sum = 0;
    for (int t = lag; t < centred.length; t++) {
      sum += centred[t] * centred[t - lag];
    }
    return sum / centred.length;
  }
}
