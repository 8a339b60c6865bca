package org.aleator.series.volatility;

/**
 * The weights that {@link RealisedVariance#kernel} gives to the autocovariances of returns, from
 * Barndorff-Nielsen, Hansen, Lunde and Shephard (2008).
 *
 * @since 0.2.0
 */
public enum RealisedKernel {
  /** 1 - x. It converges more slowly than the others, like the two-scale estimator. */
  BARTLETT(2.28),
  /** 1 - 6x² + 6x³ up to ½, and then 2(1 - x)³. */
  PARZEN(4.77),
  /** (1 + cos πx) / 2. */
  TUKEY_HANNING(3.70),
  /** sin²(π(1 - x)² / 2), the most efficient of these. */
  TUKEY_HANNING_2(5.74),
  /** 1 - 3x² + 2x³. */
  CUBIC(3.68),
  /** 3(sin z / z - cos z) / z² with z = 6πx / 5. It has no end, and is cut off at x = 30. */
  QUADRATIC_SPECTRAL(2.79);

  /** The paper's c*, which follows from the integrals of the kernel's squared derivatives. */
  private final double constant;

  RealisedKernel(double constant) {
    this.constant = constant;
  }

  /**
   * Returns the best bandwidth, given n times the noise's variance over the integrated variance.
   */
  double bandwidth(double noiseRatio) {
    return constant * Math.pow(noiseRatio, this == BARTLETT ? 2.0 / 3 : 0.5);
  }

  int reach() {
    return this == QUADRATIC_SPECTRAL ? 30 : 1;
  }

  double weight(double x) {
    double z = 1.2 * Math.PI * x;
    return switch (this) {
      case BARTLETT -> 1 - x;
      case PARZEN -> x <= 0.5 ? 1 - 6 * x * x * (1 - x) : 2 * Math.pow(1 - x, 3);
      case TUKEY_HANNING -> (1 + Math.cos(Math.PI * x)) / 2;
      case TUKEY_HANNING_2 -> Math.pow(Math.sin(Math.PI / 2 * (1 - x) * (1 - x)), 2);
      case CUBIC -> 1 - x * x * (3 - 2 * x);
      case QUADRATIC_SPECTRAL ->
        z < 0.01
            ? 1 - z * z / 10 + Math.pow(z, 4) / 280
            : 3 * (Math.sin(z) / z - Math.cos(z)) / (z * z);
    };
  }
}
