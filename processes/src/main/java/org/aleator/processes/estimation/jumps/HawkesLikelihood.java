package org.aleator.processes.estimation.jumps;

import org.aleator.numerics.functions.Exp;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.LogProduct;

/**
 * The likelihood of event times, by Ozaki's (1979) recursion. Time is in mean gaps. The coordinates
 * are the logarithm of the baseline, the branching ratio excitation / decay, and the logarithm of
 * the decay.
 */
final class HawkesLikelihood implements LogLikelihood {
  /** The wait before each event, and last the time from the last event to the end. */
  private final double[] gaps;

  /** The events at time 0, which excite others but are taken as given. */
  private final int given;

  HawkesLikelihood(double[] gaps, int given) {
    this.gaps = gaps;
    this.given = given;
  }

  @Override
  public double at(double[] point) {
    double baseline = StrictMath.exp(point[0]);
    double decay = StrictMath.exp(point[2]);
    LogProduct intensities = new LogProduct();
    int events = gaps.length - 1;
    double echoes = given;
    for (int i = 0; i < events; i++) {
      echoes *= faded(decay * gaps[i]);
      intensities.multiply(baseline + point[1] * decay * echoes);
      echoes++;
    }
    echoes *= faded(decay * gaps[events]);
    return intensities.log() - baseline * events - point[1] * (events + given - echoes);
  }

  /** Returns the count expected within each gap. Under the model they are exponential of mean 1. */
  double[] expectedCounts(double[] point) {
    double baseline = StrictMath.exp(point[0]);
    double decay = StrictMath.exp(point[2]);
    double[] counts = new double[gaps.length - 1];
    double echoes = given;
    for (int i = 0; i < counts.length; i++) {
      double left = echoes * faded(decay * gaps[i]);
      counts[i] = baseline * gaps[i] + point[1] * (echoes - left);
      echoes = left + 1;
    }
    return counts;
  }

  /** Returns the sum over the events of e^(-decay age), at the end. */
  double echoesAtEnd(double[] point) {
    double decay = StrictMath.exp(point[2]);
    double echoes = given;
    for (int i = 0; i < gaps.length; i++) {
      echoes = echoes * faded(decay * gaps[i]) + (i < gaps.length - 1 ? 1 : 0);
    }
    return echoes;
  }

  private static double faded(double exponent) {
    return exponent > 500 ? 0 : Exp.of(-exponent);
  }
}
