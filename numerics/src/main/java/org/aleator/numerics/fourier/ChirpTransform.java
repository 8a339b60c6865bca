package org.aleator.numerics.fourier;

import static org.aleator.numerics.fourier.UnitRoots.rotate;

import java.util.Arrays;

/**
 * Bluestein's forward transform of any length, as a convolution whose length is a power of two.
 * Since jk = (j² + k² - (k - j)²)/2, the chirp exp(-πij²/n) multiplies the inputs and the outputs,
 * and its conjugate is the kernel. Not thread-safe.
 */
final class ChirpTransform {
  private static final int LONGEST = 1 << 27;

  private final int length;
  private final int outputs;
  private final UnitRoots roots;
  private final ButterflyPasses passes;
  private final double[] kernel;
  private final double[] work;

  /** Prepares to find the lowest so many frequencies. Fewer of them take less time and memory. */
  ChirpTransform(int length, int outputs) {
    if (length > LONGEST) {
      throw new IllegalArgumentException("an FFT of " + length
          + " values needs a length with no large prime factor, such as a power of 2");
    }
    this.length = length;
    this.outputs = outputs;
    int size = 2 * Integer.highestOneBit(length + outputs - 2);
    roots = new UnitRoots(2 * length);
    passes = new ButterflyPasses(size);
    kernel = new double[2 * size];
    work = new double[2 * size];
    // The chirp laid out backwards has the conjugate of the kernel's transform.
    for (int lag = 1 - length; lag < outputs; lag++) {
      chirp(kernel, 2 * (-lag & (size - 1)), lag, 1.0 / size, 0);
    }
    transform(kernel);
  }

  /** Sets one input. All of them must be set before each {@link #run}. */
  void set(int index, double re, double im) {
    chirp(work, 2 * index, index, re, im);
  }

  /** Returns an array that starts with the outputs, and lasts until the next input is set. */
  double[] run() {
    Arrays.fill(work, 2 * length, work.length, 0);
    transform(work);
    // A transform between two conjugations is the inverse.
    for (int i = 0; i < work.length; i += 2) {
      rotate(work, i, work[i], -work[i + 1], kernel[i], kernel[i + 1]);
    }
    transform(work);
    for (int k = 0; k < outputs; k++) {
      chirp(work, 2 * k, k, work[2 * k], -work[2 * k + 1]);
    }
    return work;
  }

  private void transform(double[] data) {
    ButterflyPasses.reverseBits(data);
    passes.run(data);
  }

  private void chirp(double[] into, int at, long index, double re, double im) {
    int root = (int) (index * index % (2L * length));
    rotate(into, at, re, im, roots.cos(root), -roots.sin(root));
  }
}
