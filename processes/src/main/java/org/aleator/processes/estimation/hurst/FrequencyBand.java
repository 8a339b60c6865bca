package org.aleator.processes.estimation.hurst;

import java.util.ArrayList;
import java.util.List;
import org.aleator.numerics.fourier.LibraryTransforms;

/**
 * Neighbouring Fourier frequencies, with the summed periodograms of two series and their
 * co-spectrum. Bands are under 0.4% wide, so a smooth spectrum is constant across one, and a
 * million values leave some 2,400 terms in the likelihood.
 */
record FrequencyBand(double frequency, int count, double yy, double xy, double xx) {
  private static final int FINENESS = 256;

  /** Covers the frequencies strictly between zero and Nyquist's. */
  static List<FrequencyBand> of(double[] y, double[] x) {
    int n = y.length;
    // One complex transform serves both series.
    double[] z = LibraryTransforms.forward(y, x);
    List<FrequencyBand> bands = new ArrayList<>();
    int end = (n + 1) / 2;
    int first = 1;
    while (first < end) {
      int count = Math.min(Math.max(1, first / FINENESS), end - first);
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
      double frequency = 2 * Math.PI * (first + (count - 1) / 2.0) / n;
      bands.add(
          new FrequencyBand(frequency, count, yy / (4.0 * n), xy / (4.0 * n), xx / (4.0 * n)));
      first += count;
    }
    return bands;
  }

  /** Returns the periodogram of y + pull x. */
  double power(double pull) {
    return yy + pull * (2 * xy + pull * xx);
  }
}
