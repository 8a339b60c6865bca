package org.aleator.numerics.fourier;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A survey of how a characteristic function decays, over 17 decades of frequency.
 *
 * <p>A law on or near a lattice has a function that vanishes and then revives in peaks too narrow
 * to find by sampling it. Its logarithm, though, climbs towards each peak over half a period, so
 * two samples an octave are enough to see that.
 */
public final class ModulusScan {
  private static final int PROBES = 114;

  /** A lattice whose function falls this far is so fine that it moves no price. */
  private static final double GREATEST_DEPTH = 1e11;

  /** A function that stays above exp(-5) hides nothing from adaptive quadrature. */
  private static final double HIDING_DEPTH = 5;

  private final double[] frequencies = new double[PROBES];
  private final double[] depths = new double[PROBES];
  private final int count;

  /**
   * Takes the samples.
   *
   * @param logModulus the logarithm of the function's modulus, which is 0 at frequency 0
   * @param from the lowest frequency
   */
  public ModulusScan(DoubleUnaryOperator logModulus, double from) {
    int i = 0;
    for (boolean deeper = true; deeper && i < PROBES; i++) {
      frequencies[i] = i == 0 ? from : frequencies[i - 1] * Math.sqrt(2);
      depths[i] = -logModulus.applyAsDouble(frequencies[i]);
      if (!(depths[i] > -1)) {
        break; // No modulus exceeds 1, so the caller's formula has broken down this far out.
      }
      // An infinite depth may be an underflow between two revivals.
      deeper = depths[i] < GREATEST_DEPTH || Double.isInfinite(depths[i]);
    }
    count = i;
  }

  /** Returns about where the modulus first falls to 1/e, or infinity. No peak is narrower. */
  public double peakWidth() {
    for (int i = 0; i < count; i++) {
      if (depths[i] > 1) {
        return frequencies[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the highest frequency at which the function was seen to recover, or 0. */
  public double lastRevival() {
    for (int i = count - 1; i >= 2; i--) {
      double before = Math.max(depths[i - 1], depths[i - 2]);
      if (before > HIDING_DEPTH && depths[i] < 0.8 * before) {
        return frequencies[i];
      }
    }
    return 0;
  }

  /**
   * Returns the frequency from which every sample is negligible, or infinity if the last is not.
   *
   * @param size takes a frequency and the modulus there, and is at most 1 if that is negligible
   */
  public double end(DoubleBinaryOperator size) {
    double end = Double.POSITIVE_INFINITY;
    for (int i = count - 1; i >= 0; i--) {
      if (!(size.applyAsDouble(frequencies[i], Math.exp(-depths[i])) <= 1)) {
        break;
      }
      end = frequencies[i];
    }
    return end;
  }
}
