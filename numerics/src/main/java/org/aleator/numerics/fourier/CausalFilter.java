package org.aleator.numerics.fourier;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Convolves series with fixed weights by FFT. Not thread-safe. */
public final class CausalFilter {
  /** The most values that a series may have. */
  public static final int MAX_LENGTH = (1 << 24) + 1;

  private final DoubleFFT_1D fft;
  private final double[] response;
  private final double[] work;

  /**
   * Prepares to filter series as long as {@code weights}, whose first applies to the newest value.
   */
  public CausalFilter(double[] weights) {
    int size = size(weights.length);
    fft = new DoubleFFT_1D(size);
    work = new double[size];
    response = LibraryTransforms.uninterrupted(size, () -> forward(Arrays.copyOf(weights, size)));
  }

  /** Returns about how much memory a filter of this length takes. */
  public static long workingBytes(int length) {
    return 32L * size(Math.min(length, MAX_LENGTH));
  }

  private static int size(int length) {
    return Math.max(4, 2 * Integer.highestOneBit(2 * length - 1));
  }

  /** Replaces each value by the weighted sum of it and those before it. */
  public void apply(double[] values) {
    System.arraycopy(values, 0, work, 0, values.length);
    Arrays.fill(work, values.length, work.length, 0);
    System.arraycopy(
        LibraryTransforms.uninterrupted(work.length, this::convolve), 0, values, 0, values.length);
  }

  private double[] forward(double[] values) {
    fft.realForward(values);
    return values;
  }

  private double[] convolve() {
    forward(work);
    // JTransforms packs the two real coefficients first, then pairs of real and imaginary parts.
    work[0] *= response[0];
    work[1] *= response[1];
    for (int i = 2; i < work.length; i += 2) {
      double real = work[i] * response[i] - work[i + 1] * response[i + 1];
      work[i + 1] = work[i] * response[i + 1] + work[i + 1] * response[i];
      work[i] = real;
    }
    fft.realInverse(work, true);
    return work;
  }
}
