package org.aleator.series.descriptive;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.regression.Sample;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Hill's (1975) estimate of α in a tail that falls as x^(-α). Moments of order α and above do not
 * exist. Values are measured from 0, so give returns or losses, not levels.
 *
 * <pre>{@code
 * IntervalEstimate alpha = TailIndex.hill(returns, TailIndex.Side.LOWER);
 * }</pre>
 *
 * <p>The interval is exact for independent values with a Pareto tail. A light tail, such as the
 * normal one, has no index, and gives an estimate that grows as fewer values are used.
 *
 * @since 0.2.0
 */
public final class TailIndex {
  private static final String METHOD = "the tail index";

  /** Which values are extreme. */
  public enum Side {
    /** The largest. */
    UPPER,
    /** The most negative. */
    LOWER,
    /** The largest in absolute value. */
    BOTH
  }

  private TailIndex() {}

  /** Uses the √n most extreme values. */
  public static IntervalEstimate hill(double[] values, Side side) {
    return hill(values, side, (int) Math.sqrt(values.length));
  }

  /** Uses so many of the most extreme values. More give a narrower interval and a larger bias. */
  public static IntervalEstimate hill(double[] values, Side side, int extremes) {
    Sample.of(METHOD, values, 10);
    Require.count("extremes", extremes, 2, values.length - 1);
    double[] sizes = Arrays.stream(values)
        .map(x -> side == Side.BOTH ? Math.abs(x) : side == Side.UPPER ? x : -x)
        .filter(size -> size > 0)
        .sorted()
        .toArray();
    if (sizes.length <= extremes) {
      throw new IllegalArgumentException(METHOD + " needs more than " + extremes
          + " values on that side of 0, but the series has " + sizes.length);
    }
    double threshold = Math.log(sizes[sizes.length - 1 - extremes]);
    double excess = Arrays.stream(sizes, sizes.length - extremes, sizes.length)
        .map(size -> Math.log(size) - threshold)
        .sum();
    if (excess == 0) {
      throw new IllegalArgumentException(
          METHOD + " needs extremes that vary, but the " + extremes + " largest are equal");
    }
    GammaDistribution law = GammaDistribution.of(extremes, 1 / excess);
    return new IntervalEstimate(
        extremes / excess,
        Math.sqrt(extremes) / excess,
        law.inverseCumulativeProbability(0.025),
        law.inverseSurvivalProbability(0.025));
  }
}
