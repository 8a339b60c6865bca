package org.aleator.processes.estimation.hurst;

import java.util.Arrays;
import org.aleator.numerics.fourier.Periodogram;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** The estimators that read H from a slope whose standard error is known. */
public final class SlopeEstimators {
  private static final double LN_2 = Math.log(2);
  private static final int FEWEST_DETAILS = 4;

  /** Details further apart than this many octaves, or widths of the coarser, are uncorrelated. */
  private static final int REACH = 6;

  private static final int BARTLETT_LAGS = 10_000;

  /** A power below this share of the series' own is rounding. */
  private static final double ROUNDING = 1e-24;

  /** An estimate of H with its standard error. Both are NaN for a series without noise. */
  public record HurstSlope(double hurst, double standardError) {
    private static final HurstSlope NOISELESS = new HurstSlope(Double.NaN, Double.NaN);
  }

  private SlopeEstimators() {}

  /** Geweke and Porter-Hudak (1983), on the lowest √n frequencies. */
  public static HurstSlope logPeriodogram(double[] noise) {
    int n = noise.length;
    double[] powers = Arrays.copyOfRange(Periodogram.squares(noise), 1, (int) Math.sqrt(n) + 1);
    if (Arrays.stream(powers).min().orElseThrow()
        <= ROUNDING * SeriesArithmetic.dot(noise, noise)) {
      return HurstSlope.NOISELESS;
    }
    double[] sines = new double[powers.length];
    Arrays.setAll(sines, j -> 2 * Math.log(Math.sin(Math.PI * (j + 1) / n)));
    double[] x = SeriesArithmetic.centred(sines);
    double spread = SeriesArithmetic.dot(x, x);
    double slope = SeriesArithmetic.dot(x, Arrays.stream(powers).map(Math::log).toArray()) / spread;
    return new HurstSlope(0.5 - slope, Math.PI / Math.sqrt(6 * spread));
  }

  /**
   * Veitch and Abry (1999), with Haar's wavelet. Its details are second differences of the path,
   * whose variance is an exact power of their width, so the finest octaves can be used too.
   */
  public static HurstSlope wavelet(double[] noise) {
    double[] path = SeriesArithmetic.sums(noise);
    int octaves =
        Integer.numberOfTrailingZeros(Integer.highestOneBit(noise.length / FEWEST_DETAILS));
    double[] logEnergies = new double[octaves];
    double[] weights = new double[octaves];
    double floor = ROUNDING * SeriesArithmetic.dot(noise, noise);
    for (int octave = 0; octave < octaves; octave++) {
      int half = 1 << octave;
      double energy = 0;
      for (int t = 2 * half; t < path.length; t += 2 * half) {
        double detail = path[t] - 2 * path[t - half] + path[t - 2 * half];
        energy += detail * detail;
      }
      if (energy <= floor) {
        return HurstSlope.NOISELESS;
      }
      // The logarithm of a chi-squared variable has a digamma mean and a trigamma variance.
      double shape = details(noise.length, octave) / 2.0;
      logEnergies[octave] = Math.log(energy) - Digamma.value(shape);
      weights[octave] = 1 / Trigamma.value(shape);
    }
    double[] shares = slopeShares(weights);
    double hurst = SeriesArithmetic.dot(shares, logEnergies);
    double variance = 0;
    for (int fine = 0; fine < octaves; fine++) {
      for (int coarse = fine; coarse < Math.min(octaves, fine + REACH); coarse++) {
        double covariance = overlap(inRange(hurst), 1 << (coarse - fine)) / weights[fine];
        variance += (coarse == fine ? 1 : 2) * shares[fine] * shares[coarse] * covariance;
      }
    }
    return new HurstSlope(hurst, Math.sqrt(variance));
  }

  /** The variogram estimator of Gneiting, Ševčíková and Percival (2012), from lags 1 and 2. */
  public static HurstSlope variogram(double[] noise) {
    int n = noise.length;
    double singles = SeriesArithmetic.dot(noise, noise);
    double pairs = 0;
    for (int t = 1; t < n; t++) {
      pairs += (noise[t - 1] + noise[t]) * (noise[t - 1] + noise[t]);
    }
    if (pairs <= ROUNDING * singles) {
      return HurstSlope.NOISELESS;
    }
    double hurst = Math.log(pairs / (n - 1) / (singles / n)) / (2 * LN_2);
    // The ratio is 2 + 2 r, and Bartlett's formula gives the variance of the autocorrelation r.
    FractionalGaussianNoise model = new FractionalGaussianNoise(inRange(hurst), 1);
    double first = model.autocorrelation(1);
    double sum = 0;
    for (int lag = 1; lag < Math.min(n, BARTLETT_LAGS); lag++) {
      double term = model.autocorrelation(lag + 1)
          + model.autocorrelation(lag - 1)
          - 2 * first * model.autocorrelation(lag);
      sum += term * term;
    }
    return new HurstSlope(hurst, Math.sqrt(sum / n) / (2 * LN_2 * (1 + first)));
  }

  private static int details(int length, int octave) {
    return length >> (octave + 1);
  }

  /** Returns what each octave's log energy adds to H in a weighted regression on the octave. */
  private static double[] slopeShares(double[] weights) {
    double[] octaves = new double[weights.length];
    Arrays.setAll(octaves, octave -> octave);
    double middle =
        SeriesArithmetic.dot(weights, octaves) / Arrays.stream(weights).sum();
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, octave -> weights[octave] * (octave - middle));
    double spread = 2 * LN_2 * SeriesArithmetic.dot(shares, octaves);
    return Arrays.stream(shares).map(share -> share / spread).toArray();
  }

  /**
   * Sums the squared correlations of one detail of fGn with all that are {@code ratio} times finer.
   */
  private static double overlap(double hurst, int ratio) {
    double scale = detailCovariance(hurst, 1, 0) * Math.pow(ratio, hurst);
    double sum = 0;
    for (int k = -REACH * ratio; k <= (REACH + 1) * ratio; k++) {
      double correlation = detailCovariance(hurst, ratio, 2 * k) / scale;
      sum += correlation * correlation;
    }
    return sum;
  }

  /** Of the path's second differences over 0, width, 2 width and over offset + (0, 1, 2). */
  private static double detailCovariance(double hurst, int width, int offset) {
    double[] signs = {1, -2, 1};
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        sum -= signs[i] * signs[j] * Math.pow(Math.abs(i * width - offset - j), 2 * hurst) / 2;
      }
    }
    return sum;
  }

  private static double inRange(double hurst) {
    return Math.max(0.01, Math.min(0.99, hurst));
  }
}
