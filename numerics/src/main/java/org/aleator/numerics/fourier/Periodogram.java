package org.aleator.numerics.fourier;

/** The squared Fourier amplitudes of a real series of any length, in little memory. */
public final class Periodogram {
  private Periodogram() {}

  /** Returns an array that starts with the squares at frequencies 0 to (n - 1) / 2. */
  public static double[] squares(double[] series) {
    int wanted = (series.length + 1) / 2;
    double[] values = spectrum(series, wanted);
    for (int k = 0; k < wanted; k++) {
      values[k] = values[2 * k] * values[2 * k] + values[2 * k + 1] * values[2 * k + 1];
    }
    return values;
  }

  private static double[] spectrum(double[] series, int wanted) {
    int n = series.length;
    if (n > 0 && !ButterflyPasses.suits(n)) {
      ChirpTransform chirps = new ChirpTransform(n, wanted);
      for (int t = 0; t < n; t++) {
        chirps.set(t, series[t], 0);
      }
      return chirps.run();
    }
    FourierTransform transform = new FourierTransform(n);
    double[] values = new double[2 * n];
    for (int t = 0; t < n; t++) {
      values[2 * transform.slot(t)] = series[t];
    }
    transform.forwardFromSlots(values);
    return values;
  }
}
