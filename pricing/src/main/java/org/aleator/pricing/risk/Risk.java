package org.aleator.pricing.risk;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Require;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The value at risk and expected shortfall of a sample of losses, with 95% confidence intervals. A
 * loss is positive, and a gain negative.
 *
 * <pre>{@code
 * Risk risk = Risk.of(simulation, 100_000, path -> 100 - path.last(), 0.99);
 * double worstCase = risk.valueAtRisk().upper();
 * }</pre>
 *
 * <p>The intervals take the losses to be independent. That of value at risk holds for any law. That
 * of expected shortfall needs a finite variance and some 50 losses in the tail.
 *
 * @param valueAtRisk the least loss that is exceeded with a chance of at most 1 - level
 * @param expectedShortfall the mean of the worst share 1 - level of outcomes (Acerbi and Tasche
 *     2002, On the coherence of expected shortfall)
 * @since 0.2.0
 */
public record Risk(Interval valueAtRisk, Interval expectedShortfall) implements Serializable {
  private static final double NORMAL_975 = 1.959963984540054;

  /**
   * An estimate and its 95% confidence interval.
   *
   * @param value the estimate
   * @param lower the lower end, infinite if the sample is too small to set one
   * @param upper the upper end, likewise
   */
  public record Interval(double value, double lower, double upper) implements Serializable {
    /** Checks that the value is finite and the ends are in order. */
    public Interval {
      Require.finite("value", value);
      Require.check(lower <= upper, "upper", "be at least lower", upper);
    }
  }

  /** Returns the risk of observed losses at a level such as 0.99. */
  public static Risk of(double[] losses, double level) {
    checkSize(losses.length, level);
    return ofOwn(losses.clone(), level);
  }

  /** Returns the risk of a loss on a simulation's first paths. It keeps 8 bytes a path. */
  public static Risk of(
      Simulation simulation, int paths, ToDoubleFunction<SamplePath> loss, double level) {
    checkSize(paths, level);
    if (simulation.antithetic()) {
      throw new IllegalArgumentException(
          "the intervals need independent paths, so the simulation must not be antithetic");
    }
    Require.memory("the losses of " + paths + " paths", 8.0 * paths);
    double[] losses = new double[paths];
    simulation.forEach(paths, path -> losses[(int) path.index()] = loss.applyAsDouble(path));
    return ofOwn(losses, level);
  }

  private static void checkSize(int count, double level) {
    Require.check(level > 0 && level < 1, "level", "lie in (0, 1)", level);
    long fewest = (long) Math.max(2, Math.ceil(1 / (1 - level) - 1e-6));
    Require.count("at this level, the number of losses", count, fewest, Long.MAX_VALUE);
  }

  private static Risk ofOwn(double[] losses, double level) {
    for (double loss : losses) {
      Require.finite("each loss", loss);
    }
    Arrays.sort(losses);
    // The number of losses below the true quantile is binomial.
    BinomialDistribution below = BinomialDistribution.of(losses.length, level);
    int low = below.inverseCumulativeProbability(0.025);
    int high = below.inverseCumulativeProbability(0.975);
    Interval quantile = new Interval(
        losses[(int) Math.ceil(losses.length * level * (1 - 1e-15)) - 1],
        low == 0 ? Double.NEGATIVE_INFINITY : losses[low - 1],
        high == losses.length ? Double.POSITIVE_INFINITY : losses[high]);
    return new Risk(quantile, shortfall(losses, level, quantile));
  }

  /**
   * The shortfall is the quantile plus the mean excess over it, divided by the tail's chance. That
   * excess is very skewed, which the interval allows for as in Hall (1992, On the removal of
   * skewness by transformation).
   */
  private static Interval shortfall(double[] losses, double level, Interval quantile) {
    double count = losses.length;
    double mean =
        Arrays.stream(losses).map(loss -> Math.max(0, loss - quantile.value)).sum() / count;
    double squares = 0;
    double cubes = 0;
    for (double loss : losses) {
      double deviation = Math.max(0, loss - quantile.value) - mean;
      squares += deviation * deviation;
      cubes += deviation * deviation * deviation;
    }
    Require.finite("the losses' third moment", cubes);
    double value = quantile.value + mean / (1 - level);
    double error = Math.sqrt(squares / (count - 1) / count) / (1 - level);
    double bend = squares == 0 ? 0 : cubes / squares / Math.sqrt(squares) / 3;
    double lower = value - error * unskewed(NORMAL_975, bend);
    double upper = value - error * unskewed(-NORMAL_975, bend);
    // The shortfall is never below the value at risk, so the sample bounds it no better.
    return new Interval(
        value,
        squares == 0 ? Math.min(value, quantile.lower) : lower,
        Math.max(upper, quantile.upper));
  }

  /** Solves t + b t² + b² t³/3 + b/2 = z for t, without dividing by b. */
  private static double unskewed(double z, double bend) {
    double root = StrictMath.cbrt(1 + 3 * bend * (z - bend / 2));
    return 3 * (z - bend / 2) / (root * root + root + 1);
  }
}
