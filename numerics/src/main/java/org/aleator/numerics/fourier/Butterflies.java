package org.aleator.numerics.fourier;

import static org.aleator.numerics.fourier.UnitRoots.rotate;

/**
 * The FFT's loops in plain Java. A pass covers the blocks between {@code from} and {@code to}. A
 * block is as many runs of {@code span} doubles as the radix, and a butterfly takes one complex
 * value from each run. {@link VectorButterflies} must do the same operations on every value.
 */
class Butterflies {
  static final double SIN_THIRD = StrictMath.sin(2 * Math.PI / 3);
  static final double COS_FIFTH = StrictMath.cos(2 * Math.PI / 5);
  static final double SIN_FIFTH = StrictMath.sin(2 * Math.PI / 5);
  static final double COS_TWO_FIFTHS = StrictMath.cos(4 * Math.PI / 5);
  static final double SIN_TWO_FIFTHS = StrictMath.sin(4 * Math.PI / 5);

  /** The last pass, which has one block and no twiddle factor. */
  void twos(double[] data, int span) {
    for (int i = 0; i < span; i++) {
      double low = data[i];
      data[i] = low + data[i + span];
      data[i + span] = low - data[i + span];
    }
  }

  final void threes(double[] data, int from, int to, int span, double[] twiddles) {
    int w = 4 * (from / (3 * span));
    for (int block = from; block < to; block += 3 * span, w += 4) {
      for (int a = block; a < block + span; a += 2) {
        int b = a + span;
        int c = b + span;
        double sumR = data[b] + data[c];
        double sumI = data[b + 1] + data[c + 1];
        double oddR = SIN_THIRD * (data[b] - data[c]);
        double oddI = SIN_THIRD * (data[b + 1] - data[c + 1]);
        double evenR = data[a] - 0.5 * sumR;
        double evenI = data[a + 1] - 0.5 * sumI;
        data[a] += sumR;
        data[a + 1] += sumI;
        rotate(data, b, evenR - oddI, evenI + oddR, twiddles[w], twiddles[w + 1]);
        rotate(data, c, evenR + oddI, evenI - oddR, twiddles[w + 2], twiddles[w + 3]);
      }
    }
  }

  /** The inputs are in bit-reversed order: 0, 2, 1, 3. */
  void fours(double[] data, int from, int to, int span, double[] twiddles) {
    if (span == 2) {
      singleFours(data, from, to, twiddles);
      return;
    }
    int w = from / (2 * span);
    for (int block = from; block < to; block += 4 * span, w += 2) {
      double cos = twiddles[w];
      double sin = twiddles[w + 1];
      for (int at = block; at < block + span; at += 2) {
        four(data, at, span, cos, sin);
      }
    }
  }

  /** The pass whose blocks hold one butterfly each, too few to pay for an inner loop. */
  private static void singleFours(double[] data, int from, int to, double[] twiddles) {
    for (int block = from; block <= to - 8; block += 8) {
      four(data, block, 2, twiddles[block >> 2], twiddles[(block >> 2) + 1]);
    }
  }

  private static void four(double[] data, int a, int span, double cos, double sin) {
    int b = a + span;
    int c = b + span;
    int d = c + span;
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

  final void fives(double[] data, int from, int to, int span, double[] twiddles) {
    int w = 8 * (from / (5 * span));
    for (int block = from; block < to; block += 5 * span, w += 8) {
      blockOfFives(data, block, span, twiddles, w);
    }
  }

  void blockOfFives(double[] data, int block, int span, double[] twiddles, int w) {
    double cos1 = twiddles[w];
    double sin1 = twiddles[w + 1];
    double cos2 = twiddles[w + 2];
    double sin2 = twiddles[w + 3];
    double cos3 = twiddles[w + 4];
    double sin3 = twiddles[w + 5];
    double cos4 = twiddles[w + 6];
    double sin4 = twiddles[w + 7];
    for (int a = block; a < block + span; a += 2) {
      int b = a + span;
      int c = b + span;
      int d = c + span;
      int e = d + span;
      double re = data[a];
      double im = data[a + 1];
      double outerSumR = data[b] + data[e];
      double outerGapR = data[b] - data[e];
      double outerSumI = data[b + 1] + data[e + 1];
      double outerGapI = data[b + 1] - data[e + 1];
      double innerSumR = data[c] + data[d];
      double innerGapR = data[c] - data[d];
      double innerSumI = data[c + 1] + data[d + 1];
      double innerGapI = data[c + 1] - data[d + 1];
      data[a] = re + outerSumR + innerSumR;
      data[a + 1] = im + outerSumI + innerSumI;
      double evenR = re + COS_FIFTH * outerSumR + COS_TWO_FIFTHS * innerSumR;
      double evenI = im + COS_FIFTH * outerSumI + COS_TWO_FIFTHS * innerSumI;
      double oddR = SIN_FIFTH * outerGapR + SIN_TWO_FIFTHS * innerGapR;
      double oddI = SIN_FIFTH * outerGapI + SIN_TWO_FIFTHS * innerGapI;
      rotate(data, b, evenR - oddI, evenI + oddR, cos1, sin1);
      rotate(data, e, evenR + oddI, evenI - oddR, cos4, sin4);
      evenR = re + COS_TWO_FIFTHS * outerSumR + COS_FIFTH * innerSumR;
      evenI = im + COS_TWO_FIFTHS * outerSumI + COS_FIFTH * innerSumI;
      oddR = SIN_TWO_FIFTHS * outerGapR - SIN_FIFTH * innerGapR;
      oddI = SIN_TWO_FIFTHS * outerGapI - SIN_FIFTH * innerGapI;
      rotate(data, c, evenR - oddI, evenI + oddR, cos2, sin2);
      rotate(data, d, evenR + oddI, evenI - oddR, cos3, sin3);
    }
  }

  /**
   * Turns a real series' coefficients, times their gains, into those of the complex series x[2j] +
   * i x[2j + 1]. It covers the slots from {@code octave} to twice that, in which the frequencies k
   * and half - k mirror each other.
   */
  void fold(double[] data, int octave, double[] gains, double[] twiddles) {
    for (int slot = octave; slot < 2 * octave; slot += 2) {
      int mirror = 3 * octave - 1 - slot;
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
  }

  /** Runs every loop that has a vector form, on long and short runs of arbitrary values. */
  final double[] exercise() {
    double[] factors = new double[256];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = (i * 37 % 101 - 50) / 71.0;
    }
    double[] data = new double[2 * factors.length];
    System.arraycopy(factors, 0, data, 0, factors.length);
    for (int octave = 2; octave < factors.length; octave *= 2) {
      fold(data, octave, factors, factors);
    }
    fours(data, 0, 8, 2, factors);
    for (int span = 2; span < data.length; span *= 4) {
      fours(data, 0, data.length, span, factors);
      fives(data, 0, 5 * Math.min(span, 96), Math.min(span, 96), factors);
      twos(data, span);
    }
    fours(data, 0, 24, 6, factors);
    return data;
  }
}
