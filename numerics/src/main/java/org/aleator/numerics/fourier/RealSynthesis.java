package org.aleator.numerics.fourier;

/**
 * The inverse FFT of a real series, from its coefficients in bit-reversed order. Random
 * coefficients can be drawn in any order, so this skips the permutation that a library's FFT spends
 * much of its time on. It also stays on the caller's thread, and rounds alike everywhere.
 * Immutable.
 */
public final class RealSynthesis {
  /** Blocks of this many doubles are finished while they are in the processor's first cache. */
  private static final int CACHE_BLOCK = 2048;

  private final int half;

  /** For each even slot, the cosine and sine of π frequency/half. */
  private final double[] twiddles;

  /** Prepares for a series of 2 × {@code half} values, where that is a power of two above 1. */
  public RealSynthesis(int half) {
    this.half = half;
    twiddles = new double[half];
    for (int slot = 0; slot < half; slot += 2) {
      double angle = Math.PI * frequency(slot) / half;
      twiddles[slot] = StrictMath.cos(angle);
      twiddles[slot + 1] = StrictMath.sin(angle);
    }
  }

  /** Returns the frequency whose coefficient goes in a slot. */
  public int frequency(int slot) {
    return Integer.reverse(slot) >>> (Integer.numberOfLeadingZeros(half) + 1);
  }

  /**
   * Replaces coefficients c by the series x[j] = Σ c[k] exp(iπjk/half), over all 2 × half
   * frequencies. Each slot of {@code data} is a real and an imaginary part, both first multiplied
   * by the slot's gain, except that slot 0 holds the real c[0] and c[half] and has no gain.
   */
  public void run(double[] data, double[] gains) {
    double constant = data[0];
    data[0] = constant + data[1];
    data[1] = constant - data[1];
    data[2] *= 2 * gains[1];
    data[3] *= -2 * gains[1];
    // The slots of frequencies k and half - k mirror each other within an octave.
    for (int octave = 2; octave < half; octave *= 2) {
      for (int slot = octave; slot < 2 * octave; slot += 2) {
        interleave(data, gains, slot, 3 * octave - 1 - slot);
      }
    }
    boolean powerOfFour = Integer.numberOfTrailingZeros(half) % 2 == 0;
    if (powerOfFour) {
      transform(data, 0, data.length);
      return;
    }
    transform(data, 0, half);
    transform(data, half, half);
    for (int i = 0; i < half; i++) {
      double low = data[i];
      data[i] = low + data[i + half];
      data[i + half] = low - data[i + half];
    }
  }

  /** Makes the coefficients of the complex series x[2j] + i x[2j + 1], which is half as long. */
  private void interleave(double[] data, double[] gains, int slot, int mirror) {
    double ar = gains[slot] * data[2 * slot];
    double ai = gains[slot] * data[2 * slot + 1];
    double br = gains[mirror] * data[2 * mirror];
    double bi = gains[mirror] * data[2 * mirror + 1];
    double cos = twiddles[slot];
    double sin = twiddles[slot + 1];
    double oddR = cos * (ar - br) - sin * (ai + bi);
    double oddI = sin * (ar - br) + cos * (ai + bi);
    data[2 * slot] = (ar + br) - oddI;
    data[2 * slot + 1] = oddR + (ai - bi);
    data[2 * mirror] = (ar + br) + oddI;
    data[2 * mirror + 1] = oddR - (ai - bi);
  }

  private void transform(double[] data, int from, int length) {
    if (length > CACHE_BLOCK) {
      for (int part = from; part < from + length; part += length / 4) {
        transform(data, part, length / 4);
      }
      pass(data, from, from + length, length / 4);
    } else {
      firstPass(data, from, from + length);
      for (int quarter = 8; quarter < length; quarter *= 4) {
        pass(data, from, from + length, quarter);
      }
    }
  }

  /** The pass whose blocks hold one butterfly each, too few to pay for an inner loop. */
  private void firstPass(double[] data, int from, int to) {
    for (int block = from; block <= to - 8; block += 8) {
      butterfly(data, block, 2, twiddles[block >> 2], twiddles[(block >> 2) + 1]);
    }
  }

  private void pass(double[] data, int from, int to, int quarter) {
    int twiddle = from / (2 * quarter);
    for (int block = from; block < to; block += 4 * quarter, twiddle += 2) {
      double cos = twiddles[twiddle];
      double sin = twiddles[twiddle + 1];
      for (int at = block; at < block + quarter; at += 2) {
        butterfly(data, at, quarter, cos, sin);
      }
    }
  }

  /** Gentleman and Sande's radix-4 butterfly, in the form whose twiddle is constant in a block. */
  private static void butterfly(double[] data, int a, int quarter, double cos, double sin) {
    int b = a + quarter;
    int c = b + quarter;
    int d = c + quarter;
    double lowSumR = data[a] + data[b];
    double lowGapR = data[a] - data[b];
    double lowSumI = data[a + 1] + data[b + 1];
    double lowGapI = data[a + 1] - data[b + 1];
    double highSumR = data[c] + data[d];
    double highGapR = data[c] - data[d];
    double highSumI = data[c + 1] + data[d + 1];
    double highGapI = data[c + 1] - data[d + 1];
    double cos2 = cos * cos - sin * sin;
    double sin2 = 2 * cos * sin;
    data[a] = lowSumR + highSumR;
    data[a + 1] = lowSumI + highSumI;
    rotate(data, b, lowGapR - highGapI, lowGapI + highGapR, cos, sin);
    rotate(data, c, lowSumR - highSumR, lowSumI - highSumI, cos2, sin2);
    rotate(
        data,
        d,
        lowGapR + highGapI,
        lowGapI - highGapR,
        cos * cos2 - sin * sin2,
        sin * cos2 + cos * sin2);
  }

  private static void rotate(
      double[] data, int at, double real, double imaginary, double cos, double sin) {
    data[at] = real * cos - imaginary * sin;
    data[at + 1] = real * sin + imaginary * cos;
  }
}
