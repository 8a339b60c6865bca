package org.aleator.numerics.fourier;

import static org.aleator.numerics.fourier.UnitRoots.rotate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A pass of any odd radix, by the defining sum. Its arguments are as in {@link Butterflies}. */
final class OddButterflies {
  private static final Map<Integer, OddButterflies> BY_RADIX = new ConcurrentHashMap<>();

  private final int radix;
  private final double[] cos;
  private final double[] sin;

  private OddButterflies(int radix) {
    this.radix = radix;
    cos = new double[radix];
    sin = new double[radix];
    for (int k = 0; k < radix; k++) {
      cos[k] = StrictMath.cos(2 * Math.PI * k / radix);
      sin[k] = StrictMath.sin(2 * Math.PI * k / radix);
    }
  }

  static OddButterflies of(int radix) {
    return BY_RADIX.computeIfAbsent(radix, OddButterflies::new);
  }

  void run(double[] data, int from, int to, int span, double[] twiddles) {
    double[] pairs = new double[2 * (radix - 1)];
    int twiddle = from / (radix * span) * pairs.length;
    for (int block = from; block < to; block += radix * span, twiddle += pairs.length) {
      for (int at = block; at < block + span; at += 2) {
        butterfly(data, at, span, pairs, twiddles, twiddle);
      }
    }
  }

  /** Inputs k and radix - k meet the same cosines and opposite sines, and so do those outputs. */
  private void butterfly(
      double[] data, int at, int span, double[] pairs, double[] twiddles, int twiddle) {
    double re = data[at];
    double im = data[at + 1];
    for (int k = 1, i = 0; 2 * k < radix; k++, i += 4) {
      int low = at + k * span;
      int high = at + (radix - k) * span;
      pairs[i] = data[low] + data[high];
      pairs[i + 1] = data[low + 1] + data[high + 1];
      pairs[i + 2] = data[low] - data[high];
      pairs[i + 3] = data[low + 1] - data[high + 1];
      data[at] += pairs[i];
      data[at + 1] += pairs[i + 1];
    }
    for (int j = 1; 2 * j < radix; j++) {
      double evenR = re;
      double evenI = im;
      double oddR = 0;
      double oddI = 0;
      for (int i = 0, root = j; i < pairs.length; i += 4) {
        evenR += cos[root] * pairs[i];
        evenI += cos[root] * pairs[i + 1];
        oddR += sin[root] * pairs[i + 2];
        oddI += sin[root] * pairs[i + 3];
        root += root + j < radix ? j : j - radix;
      }
      int low = twiddle + 2 * (j - 1);
      int high = twiddle + 2 * (radix - j - 1);
      rotate(data, at + j * span, evenR - oddI, evenI + oddR, twiddles[low], twiddles[low + 1]);
      int mirror = at + (radix - j) * span;
      rotate(data, mirror, evenR + oddI, evenI - oddR, twiddles[high], twiddles[high + 1]);
    }
  }
}
