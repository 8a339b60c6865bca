package org.aleator.numerics.fourier;

import static org.aleator.numerics.fourier.LaneTransform.put;

/** Stockham's self-sorting transform, for lengths with only small prime factors. */
final class StockhamTransform implements LaneTransform {
  private static final int LARGEST_FACTOR = 61;
  private static final double COS_1 = Math.cos(2 * Math.PI / 5);
  private static final double COS_2 = Math.cos(4 * Math.PI / 5);
  private static final double SIN_1 = Math.sin(2 * Math.PI / 5);
  private static final double SIN_2 = Math.sin(4 * Math.PI / 5);

  private final int length;
  private final int lanes;
  private final double[] cos;
  private final double[] sin;
  private final double[] spare;

  StockhamTransform(int length, int lanes) {
    this.length = length;
    this.lanes = lanes;
    cos = new double[length];
    sin = new double[length];
    for (int i = 0; i < length; i++) {
      cos[i] = Math.cos(2 * Math.PI * i / length);
      sin[i] = -Math.sin(2 * Math.PI * i / length);
    }
    spare = new double[2 * length * lanes];
  }

  static boolean suits(int length) {
    int rest = length;
    for (int factor = 2; factor <= LARGEST_FACTOR; factor++) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1;
  }

  /**
   * Each pass splits what is left of the length by a radix. A butterfly reads {@code radix} runs of
   * doubles that lie {@code gap} apart, and writes them next to each other.
   */
  @Override
  public double[] forward(double[] values) {
    double[] from = values;
    double[] to = spare;
    for (int done = 1; done < length; ) {
      int radix = radix(length / done);
      int run = 2 * lanes * done;
      int gap = spare.length / radix;
      for (int in = 0, turn = 0; in < gap; in += run, turn += done) {
        switch (radix) {
          case 2 -> two(from, to, in, gap, run, turn);
          case 4 -> four(from, to, in, gap, run, turn);
          case 5 -> five(from, to, in, gap, run, turn);
          default -> any(radix, from, to, in, run, turn);
        }
      }
      double[] written = to;
      to = from;
      from = written;
      done *= radix;
    }
    return from;
  }

  private static int radix(int rest) {
    int radix = rest % 4 == 0 ? 4 : 2;
    while (rest % radix != 0) {
      radix++;
    }
    return radix;
  }

  private void two(double[] x, double[] y, int in, int gap, int run, int turn) {
    double c = cos[turn];
    double s = sin[turn];
    for (int i = in, o = 2 * in; i < in + run; i += 2, o += 2) {
      y[o] = x[i] + x[i + gap];
      y[o + 1] = x[i + 1] + x[i + gap + 1];
      put(y, o + run, x[i] - x[i + gap], x[i + 1] - x[i + gap + 1], c, s);
    }
  }

  private void four(double[] x, double[] y, int in, int gap, int run, int turn) {
    for (int i = in, o = 4 * in; i < in + run; i += 2, o += 2) {
      double evenRe = x[i] + x[i + 2 * gap];
      double evenIm = x[i + 1] + x[i + 2 * gap + 1];
      double aRe = x[i] - x[i + 2 * gap];
      double aIm = x[i + 1] - x[i + 2 * gap + 1];
      double oddRe = x[i + gap] + x[i + 3 * gap];
      double oddIm = x[i + gap + 1] + x[i + 3 * gap + 1];
      double bRe = x[i + gap] - x[i + 3 * gap];
      double bIm = x[i + gap + 1] - x[i + 3 * gap + 1];
      y[o] = evenRe + oddRe;
      y[o + 1] = evenIm + oddIm;
      put(y, o + run, aRe + bIm, aIm - bRe, cos[turn], sin[turn]);
      put(y, o + 2 * run, evenRe - oddRe, evenIm - oddIm, cos[2 * turn], sin[2 * turn]);
      put(y, o + 3 * run, aRe - bIm, aIm + bRe, cos[3 * turn], sin[3 * turn]);
    }
  }

  private void five(double[] x, double[] y, int in, int gap, int run, int turn) {
    for (int i = in, o = 5 * in; i < in + run; i += 2, o += 2) {
      double re = x[i];
      double im = x[i + 1];
      double sum1Re = x[i + gap] + x[i + 4 * gap];
      double sum1Im = x[i + gap + 1] + x[i + 4 * gap + 1];
      double less1Re = x[i + gap] - x[i + 4 * gap];
      double less1Im = x[i + gap + 1] - x[i + 4 * gap + 1];
      double sum2Re = x[i + 2 * gap] + x[i + 3 * gap];
      double sum2Im = x[i + 2 * gap + 1] + x[i + 3 * gap + 1];
      double less2Re = x[i + 2 * gap] - x[i + 3 * gap];
      double less2Im = x[i + 2 * gap + 1] - x[i + 3 * gap + 1];
      y[o] = re + sum1Re + sum2Re;
      y[o + 1] = im + sum1Im + sum2Im;
      double aRe = re + COS_1 * sum1Re + COS_2 * sum2Re;
      double aIm = im + COS_1 * sum1Im + COS_2 * sum2Im;
      double bRe = SIN_1 * less1Re + SIN_2 * less2Re;
      double bIm = SIN_1 * less1Im + SIN_2 * less2Im;
      put(y, o + run, aRe + bIm, aIm - bRe, cos[turn], sin[turn]);
      put(y, o + 4 * run, aRe - bIm, aIm + bRe, cos[4 * turn], sin[4 * turn]);
      aRe = re + COS_2 * sum1Re + COS_1 * sum2Re;
      aIm = im + COS_2 * sum1Im + COS_1 * sum2Im;
      bRe = SIN_2 * less1Re - SIN_1 * less2Re;
      bIm = SIN_2 * less1Im - SIN_1 * less2Im;
      put(y, o + 2 * run, aRe + bIm, aIm - bRe, cos[2 * turn], sin[2 * turn]);
      put(y, o + 3 * run, aRe - bIm, aIm + bRe, cos[3 * turn], sin[3 * turn]);
    }
  }

  private void any(int radix, double[] x, double[] y, int in, int run, int turn) {
    int gap = spare.length / radix;
    int step = length / radix;
    for (int k = 0; k < radix; k++) {
      for (int i = 0; i < run; i += 2) {
        double re = 0;
        double im = 0;
        for (int at = in + i, angle = 0; at < spare.length; at += gap) {
          re += x[at] * cos[angle] - x[at + 1] * sin[angle];
          im += x[at] * sin[angle] + x[at + 1] * cos[angle];
          angle += k * step;
          angle -= angle >= length ? length : 0;
        }
        put(y, radix * in + k * run + i, re, im, cos[k * turn], sin[k * turn]);
      }
    }
  }
}
