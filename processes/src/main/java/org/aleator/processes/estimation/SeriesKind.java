package org.aleator.processes.estimation;

import org.aleator.processes.estimation.samples.SeriesArithmetic;

/**
 * Says what a series holds, since noise and its running sum share one Hurst exponent but look
 * nothing alike.
 *
 * <pre>{@code
 * HurstFit fit = HurstFit.of(logPrices, SeriesKind.PATH);
 * }</pre>
 */
public enum SeriesKind {
  /** Values that scatter about a fixed level, such as returns, river levels or fGn. */
  NOISE,
  /** A running sum of such values, such as log prices or fractional Brownian motion. */
  PATH;

  /** Returns the noise behind {@code values}, with its mean removed. */
  double[] noise(double[] values) {
    return SeriesArithmetic.centred(this == NOISE ? values : SeriesArithmetic.differences(values));
  }
}
