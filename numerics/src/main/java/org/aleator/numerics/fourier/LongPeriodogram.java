package org.aleator.numerics.fourier;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The squared Fourier amplitudes of a long real series of any length, in about a third of the
 * memory that a whole transform takes. It is Bluestein's convolution, cut down to the lower half of
 * the frequencies and done in place.
 */
public final class LongPeriodogram {
  private LongPeriodogram() {}

  /** Returns an array that starts with the squares at frequencies 0 to (n - 1) / 2. */
  public static double[] squares(double[] series) {
    int n = series.length;
    int wanted = (n + 1) / 2;
    int size = Integer.highestOneBit(n + wanted - 1) << 1;
    double[] signal = new double[2 * size];
    double[] kernel = new double[2 * size];
    for (int t = 0; t < n; t++) {
      double angle = Math.PI * (double) ((long) t * t % (2L * n)) / n;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      LaneTransform.put(signal, 2 * t, series[t], 0, cos, -sin);
      LaneTransform.put(kernel, 2 * ((size - t) % size), 1, 0, cos, sin);
      if (t < wanted) {
        LaneTransform.put(kernel, 2 * t, 1, 0, cos, sin);
      }
    }
    return LibraryTransforms.uninterrupted(signal.length, () -> {
      DoubleFFT_1D transform = new DoubleFFT_1D(size);
      transform.complexForward(signal);
      transform.complexForward(kernel);
      for (int i = 0; i < signal.length; i += 2) {
        LaneTransform.put(signal, i, signal[i], signal[i + 1], kernel[i], kernel[i + 1]);
      }
      transform.complexInverse(signal, true);
      for (int j = 0; j < wanted; j++) {
        signal[j] = signal[2 * j] * signal[2 * j] + signal[2 * j + 1] * signal[2 * j + 1];
      }
      return signal;
    });
  }
}
