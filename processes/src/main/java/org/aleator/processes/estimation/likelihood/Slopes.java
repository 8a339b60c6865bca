package org.aleator.processes.estimation.likelihood;

import java.util.Arrays;

/**
 * The derivatives of a log-likelihood at one point.
 *
 * @param gradient the first derivatives
 * @param information minus the second derivatives, or their expected values; symmetric
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or kept.
public record Slopes(double[] gradient, double[][] information) {
  boolean areFinite() {
    return Arrays.stream(gradient).allMatch(Double::isFinite)
        && Arrays.stream(information).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }
}
