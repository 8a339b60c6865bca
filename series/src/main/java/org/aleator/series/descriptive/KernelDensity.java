package org.aleator.series.descriptive;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.series.regression.Sample;

/**
 * A smooth estimate of a sample's distribution: the mean of normal densities, one on each value.
 * Each evaluation takes time in proportion to the sample's size.
 *
 * <pre>{@code
 * double atZero = KernelDensity.of(returns).density(0);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class KernelDensity {
  private static final String METHOD = "a kernel density";

  private final double[] values;
  private final double bandwidth;

  private KernelDensity(double[] values, double bandwidth) {
    Require.positive("bandwidth", bandwidth);
    this.values = values.clone();
    this.bandwidth = bandwidth;
  }

  /**
   * Uses Silverman's (1986) bandwidth, 0.9 n^(-1/5) times the lesser of the standard deviation and
   * the interquartile range over 1.34. A range of 0 is passed over.
   */
  public static KernelDensity of(double[] values) {
    int n = values.length;
    double deviation = Sample.of(METHOD, values, 2).deviation() * Math.sqrt(n / (n - 1.0));
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double range = (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 1.34;
    double spread = range > 0 ? Math.min(range, deviation) : deviation;
    return new KernelDensity(values, 0.9 * spread * Math.pow(n, -0.2));
  }

  /** Uses this standard deviation for each normal density. */
  public static KernelDensity of(double[] values, double bandwidth) {
    Sample.requireValues(METHOD, values, 1);
    return new KernelDensity(values, bandwidth);
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  /** Returns the standard deviation of each normal density. */
  public double bandwidth() {
    return bandwidth;
  }

  /** Returns the estimated density. */
  public double density(double x) {
    return mean(x, StandardNormal::density) / bandwidth;
  }

  /** Returns the estimated chance of a value below x. */
  public double cumulative(double x) {
    return mean(x, StandardNormal::cumulative);
  }

  private double mean(double x, DoubleUnaryOperator kernel) {
    Require.finite("x", x);
    return Arrays.stream(values)
            .map(value -> kernel.applyAsDouble((x - value) / bandwidth))
            .sum()
        / values.length;
  }
}
