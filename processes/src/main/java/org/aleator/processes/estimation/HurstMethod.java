package org.aleator.processes.estimation;

/**
 * The ways to estimate a Hurst exponent. Whittle's is the most precise; the others serve as a
 * second opinion and to compare with published work. It and the last three give a standard error.
 *
 * <pre>{@code
 * HurstFit fit = HurstFit.of(returns, SeriesKind.NOISE, HurstMethod.DFA);
 * }</pre>
 */
public enum HurstMethod {
  /** Fits the spectrum of fractional Gaussian noise to the periodogram. */
  WHITTLE,
  /** Detrended fluctuation analysis, with straight lines. */
  DFA,
  /** The rescaled range, R/S, less what Anis and Lloyd's formula expects of white noise. */
  RESCALED_RANGE,
  /** Two minus Higuchi's fractal dimension, from lags 1 to 10, after removing the mean step. */
  HIGUCHI,
  /** Compares the path's squared second differences at lags 2 and 1. */
  VARIATIONS,
  /**
   * Geweke and Porter-Hudak's slope of the log periodogram over the lowest √n frequencies. It is
   * the least precise, and the least misled by short-range memory. At H = 0.1 or 0.9, about a
   * quarter of its estimates from 1,600 values get the warning about the edge of the range.
   */
  GPH,
  /** Veitch and Abry's weighted slope of the log energy of Haar details, over all octaves. */
  WAVELET,
  /** Compares the path's squared steps at lags 2 and 1. It comes out too low above about 0.7. */
  VARIOGRAM
}
