package org.aleator.numerics.fourier;

import static org.aleator.numerics.fourier.LaneTransform.put;

import java.util.Arrays;

/** Bluestein's transform of any length, as a convolution of a length that has small factors. */
final class BluesteinTransform implements LaneTransform {
  private static final int LONGEST = 1 << 27;

  private final int length;
  private final int lanes;
  private final StockhamTransform convolver;
  private final double[] chirp;
  private final double[] kernel;
  private final double[] work;

  BluesteinTransform(int length, int lanes) {
    if (length > LONGEST) {
      throw new IllegalArgumentException(
          "the stream length has too large a prime factor for the FFT test; choose a round length");
    }
    this.length = length;
    this.lanes = lanes;
    // The next multiple of a power of two, by a factor of 16 at most.
    int unit = Integer.highestOneBit(length) / 4;
    int size = (2 * length + unit - 1) / unit * unit;
    convolver = new StockhamTransform(size, 1);
    chirp = new double[2 * length];
    work = new double[2 * size];
    for (int i = 0; i < length; i++) {
      double angle = Math.PI * (double) ((long) i * i % (2L * length)) / length;
      chirp[2 * i] = Math.cos(angle);
      chirp[2 * i + 1] = -Math.sin(angle);
      put(work, 2 * i, 1.0 / size, 0, chirp[2 * i], -chirp[2 * i + 1]);
      System.arraycopy(work, 2 * i, work, 2 * ((size - i) % size), 2);
    }
    kernel = convolver.forward(work).clone();
  }

  @Override
  public double[] forward(double[] values) {
    for (int lane = 0; lane < 2 * lanes; lane += 2) {
      for (int i = 0, at = lane; i < 2 * length; i += 2, at += 2 * lanes) {
        put(work, i, values[at], values[at + 1], chirp[i], chirp[i + 1]);
      }
      Arrays.fill(work, 2 * length, work.length, 0);
      double[] spectrum = convolver.forward(work);
      // The inverse transform is the forward one between two conjugations.
      for (int i = 0; i < work.length; i += 2) {
        put(work, i, spectrum[i], -spectrum[i + 1], kernel[i], -kernel[i + 1]);
      }
      double[] convolved = convolver.forward(work);
      for (int i = 0, at = lane; i < 2 * length; i += 2, at += 2 * lanes) {
        put(values, at, convolved[i], -convolved[i + 1], chirp[i], chirp[i + 1]);
      }
    }
    return values;
  }
}
