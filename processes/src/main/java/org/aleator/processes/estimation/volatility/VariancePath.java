package org.aleator.processes.estimation.volatility;

import java.util.Arrays;

/**
 * What a filter makes of each return, given those before it.
 *
 * @param terms its log density
 * @param residuals its error, in standard deviations
 * @param states the mean of the hidden state once it is seen too
 * @param variances the mean of the variance once it is seen too
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or handed out.
record VariancePath(double[] terms, double[] residuals, double[] states, double[] variances) {
  static VariancePath ofLength(int length) {
    return new VariancePath(
        new double[length], new double[length], new double[length], new double[length]);
  }

  double logLikelihood() {
    return Arrays.stream(terms).sum();
  }

  double lastState() {
    return states[states.length - 1];
  }
}
