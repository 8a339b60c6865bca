package org.aleator.processes.estimation.reversion;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.aleator.numerics.functions.Bessel;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/**
 * The likelihood of a CIR series, with one step as the unit of time. A step from x to y has density
 * c exp(-c (sqrt y - sqrt(phi x))^2) (y / (phi x))^(q/2) I_q(z) exp(-z), where z = 2 c sqrt(phi x
 * y).
 *
 * <p>Only the Bessel term needs the steps one by one. It is smooth in ln z, so steps share narrow
 * bins, and an evaluation costs the same for a million of them as for a few thousand.
 */
public final class CirLikelihood {
  private static final int BINS = 4096;

  private final int steps;
  private final double logGrowth;
  private final int[] counts = new int[BINS];
  /** The geometric mean of sqrt(x y) in each bin. */
  private final double[] middles = new double[BINS];

  private final double levels;
  private final double changesSquared;
  private final double changesByRoots;

  public CirLikelihood(double[] values) {
    steps = values.length - 1;
    double[] logs = Arrays.stream(values).map(Math::log).toArray();
    logGrowth = logs[steps] - logs[0];
    DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
    double width = (range.getMax() - range.getMin()) / BINS;
    for (int t = 0; t < steps; t++) {
      double middle = (logs[t] + logs[t + 1]) / 2;
      int bin = Math.min(BINS - 1, (int) ((middle - range.getMin()) / width));
      counts[bin]++;
      middles[bin] += middle;
    }
    Arrays.setAll(middles, bin -> Math.exp(middles[bin] / counts[bin]));
    double[] roots = Arrays.stream(values).map(Math::sqrt).toArray();
    double[] changes = SeriesArithmetic.differences(roots);
    levels = Arrays.stream(values, 0, steps).sum();
    changesSquared = SeriesArithmetic.dot(changes, changes);
    changesByRoots = SeriesArithmetic.dot(changes, roots);
  }

  /** Returns the factor by which a step's end exceeds its noncentral chi-squared variable. */
  static double scale(double pull, double sigma) {
    return sigma * sigma / 4 * (pull == 0 ? 1 : pull / ReversionLine.exponentialRate(pull));
  }

  /**
   * Returns the log-likelihood, or NaN outside the model.
   *
   * @param pull 1 - phi, the share of the distance to the mean that a step removes
   * @param inflow the expected step from zero
   */
  public double log(double pull, double inflow, double sigma) {
    if (!(pull < 1 && inflow > 0)) {
      return Double.NaN;
    }
    double theta = ReversionLine.exponentialRate(pull);
    double c = 0.5 / scale(pull, sigma);
    double q = c * inflow - 1;
    double gap = -Math.expm1(-theta / 2);
    double sum = steps * Math.log(c)
        - c * (changesSquared + gap * (2 * changesByRoots + gap * levels))
        + q / 2 * (logGrowth + steps * theta);
    for (int bin = 0; bin < BINS; bin++) {
      if (counts[bin] > 0) {
        sum += counts[bin] * Bessel.logScaledI(q, 2 * c * (1 - gap) * middles[bin]);
      }
    }
    return sum;
  }
}
