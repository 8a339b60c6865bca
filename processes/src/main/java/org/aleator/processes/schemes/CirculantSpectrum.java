package org.aleator.processes.schemes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.fourier.RealSynthesis;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalGaussianNoise;

/**
 * The eigenvalues of the circulant matrix that holds fractional Gaussian noise's covariance in its
 * corner, as the standard deviations of Fourier coefficients. Immutable.
 */
public final class CirculantSpectrum {
  /** The cache holds at most this many spectra of 16 bytes a step: 16 MB in all. */
  private static final int CACHED = 8;

  private static final int LARGEST_CACHED = 1 << 17;
  private static final List<CirculantSpectrum> RECENT = new ArrayList<>();

  private final double hurst;
  private final RealSynthesis synthesis;
  private final double[] deviations;
  private final double highestDeviation;

  private CirculantSpectrum(double hurst, int half, RealSynthesis synthesis) {
    this.hurst = hurst;
    this.synthesis = synthesis;
    FractionalGaussianNoise noise = new FractionalGaussianNoise(hurst, 1);
    // The row g(0), …, g(half), g(half - 1), …, g(1) is even, so either transform of it will do.
    double[] row = new double[2 * half];
    double size = 1;
    for (int slot = 0; slot < half; slot++) {
      row[2 * slot] = noise.autocorrelation(synthesis.frequency(slot));
      size += 2 * Math.abs(row[2 * slot]);
    }
    row[1] = noise.autocorrelation(half);
    deviations = new double[half];
    Arrays.fill(deviations, 1);
    synthesis.run(row, deviations);
    for (int slot = 0; slot < half; slot++) {
      // A complex coefficient shares its variance between two parts.
      double parts = slot == 0 ? 1 : 2;
      deviations[slot] =
          Math.sqrt(checked(row[synthesis.frequency(slot)], size) / (parts * row.length));
    }
    highestDeviation = Math.sqrt(checked(row[half], size) / row.length);
  }

  /** Returns half the order of the matrix for a grid: a power of two, at least its steps. */
  public static int half(TimeGrid grid) {
    return Math.max(2, Integer.highestOneBit(2 * grid.steps() - 1));
  }

  /** Returns the spectrum for lags up to {@code half}, a power of two above 1. */
  public static CirculantSpectrum of(double hurst, int half) {
    RealSynthesis synthesis = null;
    synchronized (RECENT) {
      for (CirculantSpectrum recent : RECENT) {
        if (recent.deviations.length == half) {
          if (recent.hurst == hurst) {
            return recent;
          }
          synthesis = recent.synthesis;
        }
      }
    }
    CirculantSpectrum spectrum =
        new CirculantSpectrum(hurst, half, synthesis == null ? new RealSynthesis(half) : synthesis);
    if (half <= LARGEST_CACHED) {
      synchronized (RECENT) {
        if (RECENT.size() == CACHED) {
          RECENT.remove(0);
        }
        RECENT.add(spectrum);
      }
    }
    return spectrum;
  }

  /** Turns 2 × half standard normal values into noise, of which the first half + 1 are exact. */
  public void colour(double[] values) {
    values[0] *= deviations[0];
    values[1] *= highestDeviation;
    synthesis.run(values, deviations);
  }

  /** Returns √(eigenvalue / (2 × half)) at a frequency from 0 to half. */
  public double weight(int frequency) {
    if (frequency == deviations.length) {
      return highestDeviation;
    }
    // Reversing the bits is its own inverse, so it also gives a frequency's slot.
    return deviations[synthesis.frequency(frequency)] * (frequency == 0 ? 1 : Math.sqrt(2));
  }

  /** No eigenvalue is truly negative, so one beyond rounding would be a fault, not to be hidden. */
  private double checked(double eigenvalue, double rowSize) {
    if (!(eigenvalue >= -1e-14 * rowSize)) {
      throw new IllegalStateException("the circulant embedding has the negative eigenvalue "
          + eigenvalue + " at hurst " + hurst);
    }
    return Math.max(0, eigenvalue);
  }
}
