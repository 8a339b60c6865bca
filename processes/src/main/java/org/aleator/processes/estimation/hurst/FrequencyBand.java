package org.aleator.processes.estimation.hurst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.aleator.numerics.fourier.FourierTransform;
import org.aleator.numerics.fourier.Periodogram;

/**
 * Neighbouring Fourier frequencies, with the summed periodograms of two series and their
 * co-spectrum. Bands are under 0.4% wide, so a smooth spectrum is constant across one, and a
 * million values leave some 2,400 terms in the likelihood.
 */
record FrequencyBand(double frequency, int count, double yy, double xy, double xx) {
  private static final int FINENESS = 256;

  /** Covers the same frequencies for one series. */
  static List<FrequencyBand> of(double[] y) {
    int n = y.length;
    double[] squares = Periodogram.squares(y);
    return cover(
        n,
        (first, count) -> new FrequencyBand(
            middle(first, count, n),
            count,
            Arrays.stream(squares, first, first + count).sum() / n,
            0,
            0));
  }

  /** Covers the frequencies strictly between zero and Nyquist's. */
  static List<FrequencyBand> of(double[] y, double[] x) {
    int n = y.length;
    // One complex transform serves both series.
    FourierTransform transform = new FourierTransform(n);
    double[] z = new double[2 * n];
    for (int t = 0; t < n; t++) {
      z[2 * transform.slot(t)] = y[t];
      z[2 * transform.slot(t) + 1] = x[t];
    }
    transform.forwardFromSlots(z);
    return cover(n, (first, count) -> {
      double yy = 0;
      double xy = 0;
      double xx = 0;
      for (int j = first; j < first + count; j++) {
        int mirror = 2 * (n - j);
        double yRe = z[2 * j] + z[mirror];
        double yIm = z[2 * j + 1] - z[mirror + 1];
        double xRe = z[2 * j + 1] + z[mirror + 1];
        double xIm = z[mirror] - z[2 * j];
        yy += yRe * yRe + yIm * yIm;
        xy += xRe * yRe + xIm * yIm;
        xx += xRe * xRe + xIm * xIm;
      }
      return new FrequencyBand(
          middle(first, count, n), count, yy / (4.0 * n), xy / (4.0 * n), xx / (4.0 * n));
    });
  }

  private static List<FrequencyBand> cover(
      int n, BiFunction<Integer, Integer, FrequencyBand> band) {
    List<FrequencyBand> bands = new ArrayList<>();
    int end = (n + 1) / 2;
    int first = 1;
    while (first < end) {
      int count = Math.min(Math.max(1, first / FINENESS), end - first);
      bands.add(band.apply(first, count));
      first += count;
    }
    return bands;
  }

  private static double middle(int first, int count, int n) {
    return 2 * Math.PI * (first + (count - 1) / 2.0) / n;
  }

  /** Returns the periodogram of y + pull x. */
  double power(double pull) {
    return yy + pull * (2 * xy + pull * xx);
  }
}
