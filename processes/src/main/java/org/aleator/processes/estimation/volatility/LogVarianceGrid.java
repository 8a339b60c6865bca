package org.aleator.processes.estimation.volatility;

import java.util.Arrays;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;

/**
 * Filters an AR(1) log variance on an even grid (Kitagawa 1987). The trapezoid rule converges
 * exponentially for these smooth densities, so the likelihood is exact to about 1e-8 a return and,
 * unlike a particle filter's, smooth in the parameters.
 */
final class LogVarianceGrid {
  /** The widest spacing, in standard deviations of a step of the log variance, and outright. */
  private static final double SHARE_OF_STEP = 0.8;

  private static final double WIDEST = 0.4;

  /** Normal densities are cut off at this many standard deviations. */
  private static final double REACH = 8;

  /** No variance is sought beyond e to this power times its median, or over it. */
  private static final double FURTHEST = 40;

  private static final double NEGLIGIBLE = 1e-20;

  private final double[] logVariances;
  private final double[] variances;
  private final double[] precisions;
  private final double[] peaks;
  private final double[] stationary;

  /** From each point, the first point that a step can reach, and the chances from there on. */
  private final int[] firsts;

  private final double[][] chances;

  LogVarianceGrid(double level, double persistence, double volOfVol) {
    double spacing = 1 / Math.hypot(1 / (SHARE_OF_STEP * volOfVol), 1 / WIDEST);
    double spread = volOfVol / Math.sqrt(1 - persistence * persistence);
    int middle = (int) Math.ceil(Math.min(FURTHEST, REACH * spread) / spacing);
    int size = 2 * middle + 1;
    logVariances = new double[size];
    Arrays.setAll(logVariances, i -> level + (i - middle) * spacing);
    variances = Arrays.stream(logVariances).map(Exp::of).toArray();
    precisions = Arrays.stream(variances).map(variance -> 1 / variance).toArray();
    peaks =
        Arrays.stream(precisions).map(p -> StandardNormal.PEAK * Math.sqrt(p)).toArray();
    stationary = normal(0, size, middle, spread / spacing);
    firsts = new int[size];
    chances = new double[size][];
    double step = volOfVol / spacing;
    for (int i = 0; i < size; i++) {
      double centre = middle + persistence * (i - middle);
      firsts[i] = (int) Math.max(0, centre - REACH * step);
      chances[i] = normal(firsts[i], (int) Math.min(size, centre + REACH * step + 2), centre, step);
    }
  }

  /** Filters returns with this mean, from the log variance's stationary law. */
  VariancePath filter(double[] returns, double mean) {
    VariancePath path = VariancePath.ofLength(returns.length);
    double[] prior = stationary.clone();
    double[] weights = new double[prior.length];
    for (int t = 0; t < returns.length; t++) {
      double error = returns[t] - mean;
      double forecast = 0;
      double total = 0;
      double logVariance = 0;
      double variance = 0;
      for (int i = 0; i < weights.length; i++) {
        weights[i] =
            prior[i] == 0 ? 0 : prior[i] * peaks[i] * Exp.of(-error * error / 2 * precisions[i]);
        forecast += prior[i] * variances[i];
        total += weights[i];
        logVariance += weights[i] * logVariances[i];
        variance += weights[i] * variances[i];
      }
      path.terms()[t] = Math.log(total);
      path.residuals()[t] = error / Math.sqrt(forecast);
      path.states()[t] = logVariance / total;
      path.variances()[t] = variance / total;
      Arrays.fill(prior, 0);
      for (int i = 0; i < weights.length; i++) {
        double weight = weights[i] / total;
        if (weight > NEGLIGIBLE) {
          double[] row = chances[i];
          int first = firsts[i];
          for (int k = 0; k < row.length; k++) {
            prior[first + k] += weight * row[k];
          }
        }
      }
    }
    return path;
  }

  /** Returns a normal density at the whole numbers from {@code from}, up to {@code to}. */
  private static double[] normal(int from, int to, double centre, double deviation) {
    double[] density = new double[to - from];
    Arrays.setAll(
        density, k -> StandardNormal.density((from + k - centre) / deviation) / deviation);
    return density;
  }
}
