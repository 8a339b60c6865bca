package org.aleator.gpu;

import java.util.Locale;

/**
 * The arithmetic in which a device draws paths. A seed gives the same paths in both, up to
 * rounding.
 *
 * @since 0.2.0
 */
public enum DevicePrecision {
  /**
   * 32-bit floats, which every device has. A path's standard deviations must lie in [1e-30, 1e30].
   */
  SINGLE(Float.BYTES, 1e30),

  /**
   * 64-bit doubles, which some devices lack. The standard deviations must lie in [1e-290, 1e290].
   */
  DOUBLE(Double.BYTES, 1e290);

  private final int bytes;
  private final double largestDeviation;

  DevicePrecision(int bytes, double largestDeviation) {
    this.bytes = bytes;
    this.largestDeviation = largestDeviation;
  }

  int bytes() {
    return bytes;
  }

  /**
   * No value exceeds 9.5 × 2^12.5 of its standard deviations, so within this range none overflows.
   * One that a device flushes to zero is smaller than the rounding error of the others.
   */
  void checkDeviation(double deviation) {
    if (!(deviation >= 1 / largestDeviation && deviation <= largestDeviation)) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "the paths' standard deviation must lie in [%.0e, %.0e], but reaches %.3g; %s",
          1 / largestDeviation,
          largestDeviation,
          deviation,
          "change the volatility" + (this == SINGLE ? ", or use double precision" : "")));
    }
  }
}
