package org.aleator.processes.estimation.jumps;

import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.LogProduct;

/**
 * The likelihood of Merton's log returns, each a Poisson mixture of normal laws. The coordinates,
 * for one step, are the mean and the log deviation without jumps, the logarithm of the mean number
 * of jumps, and a jump's mean and variance.
 */
final class MertonLikelihood implements LogLikelihood {
  /** Beyond this many jumps in a step, the chance is below 1e-80 at every allowed intensity. */
  private static final int MOST_JUMPS = 80;

  /** A term this far below the largest, in logarithms, is under 1e-14 of it. */
  private static final double NEGLIGIBLE = 33;

  private final double[] returns;

  MertonLikelihood(double[] returns) {
    this.returns = returns;
  }

  @Override
  public double at(double[] point) {
    double[] peaks = new double[MOST_JUMPS];
    double[] halfPrecisions = new double[MOST_JUMPS];
    double calm = StrictMath.exp(2 * point[1]);
    double logChance = -StrictMath.exp(point[2]);
    for (int k = 0; k < MOST_JUMPS; k++) {
      double variance = calm + k * point[4];
      peaks[k] = logChance - StrictMath.log(variance) / 2;
      halfPrecisions[k] = 0.5 / variance;
      logChance += point[2] - StrictMath.log(k + 1);
    }
    double[] logs = new double[MOST_JUMPS];
    LogProduct shares = new LogProduct();
    double sum = 0;
    for (double value : returns) {
      double largest = Double.NEGATIVE_INFINITY;
      int terms = 0;
      for (; terms < MOST_JUMPS && peaks[terms] > largest - NEGLIGIBLE; terms++) {
        double miss = value - point[0] - terms * point[3];
        logs[terms] = peaks[terms] - miss * miss * halfPrecisions[terms];
        largest = Math.max(largest, logs[terms]);
      }
      double share = 0;
      for (int k = 0; k < terms; k++) {
        share += Exp.of(Math.max(-100, logs[k] - largest));
      }
      shares.multiply(share);
      sum += largest + 1;
    }
    return sum + shares.log() - returns.length * (Logs.ROOT_TWO_PI + 1);
  }
}
