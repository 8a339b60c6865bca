package org.aleator.processes.estimation.hurst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.aleator.numerics.minima.IntervalSearch;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Whittle's likelihood that y + pull x is fractional Gaussian noise, with the scale and the pull
 * profiled out. For plain noise there is no x.
 */
public final class WhittleLikelihood {
  static final double LOWEST = 0.001;
  static final double HIGHEST = 0.999;

  private static final double TWO_PI = 2 * Math.PI;
  private static final double MISFIT_LEVEL = 1e-4;
  /** In a longer series, leakage is slight beside the standard error. */
  private static final int MOST_LEAKY = 1 << 16;

  /** How far an estimate of H is expected to lie above the truth, and how far it scatters. */
  public record HurstError(double bias, double standardError) {}

  /** The mean periodogram of some neighbouring frequencies, beside the fitted spectrum. */
  public record BandFit(double frequency, int count, double observed, double fitted) {
    /** The cube root of a mean of exponentials is nearly normal (Wilson and Hilferty 1931). */
    public double residual() {
      return (Math.cbrt(observed / fitted) - 1 + 1 / (9.0 * count)) * 3 * Math.sqrt(count);
    }
  }

  private final List<FrequencyBand> bands;
  private final boolean reverting;
  private final int length;
  private final int frequencies;

  private WhittleLikelihood(List<FrequencyBand> bands, int length, boolean reverting) {
    this.bands = bands;
    this.length = length;
    this.reverting = reverting;
    frequencies = bands.stream().mapToInt(FrequencyBand::count).sum();
  }

  public static WhittleLikelihood ofNoise(double[] noise) {
    return new WhittleLikelihood(FrequencyBand.of(noise), noise.length, false);
  }

  public static WhittleLikelihood ofReverting(LevelsAndChanges steps) {
    return new WhittleLikelihood(
        FrequencyBand.of(steps.changes(), steps.levels()), steps.count(), true);
  }

  /** Returns the best H for plain noise, whose likelihood has one peak. */
  public double bestHurst() {
    return IntervalSearch.minimise(this::predictionVariance, LOWEST, 0.5, HIGHEST, 1e-6);
  }

  /** Returns mean(I/f) times the geometric mean of f, which falls as the likelihood rises. */
  public double predictionVariance(double hurst) {
    double[] spectrum = spectrum(hurst);
    double logs = 0;
    for (int b = 0; b < spectrum.length; b++) {
      logs += bands.get(b).count() * Math.log(spectrum[b]);
    }
    FrequencyBand total = whitened(spectrum);
    return total.power(pull(total)) / frequencies * Math.exp(logs / frequencies);
  }

  /**
   * Returns the error of H for plain noise. Fisher's information gives the most of it. The rest is
   * power that leaks from the ends of the series into the weak low frequencies of rough noise: it
   * raises H by one squared normal variable, whose variance is twice its mean squared.
   */
  public HurstError error(double hurst) {
    double shift = 1e-5;
    double[] below = spectrum(hurst - shift);
    double[] above = spectrum(hurst + shift);
    double[] expected = length <= MOST_LEAKY ? expectedPeriodogram(hurst) : below;
    double slopes = 0;
    double squares = 0;
    double leaks = 0;
    double together = 0;
    for (int b = 0; b < below.length; b++) {
      int count = bands.get(b).count();
      double slope = Math.log(above[b] / below[b]) / (2 * shift);
      double leak = expected[b] / below[b] - 1;
      slopes += count * slope;
      squares += count * slope * slope;
      leaks += count * leak;
      together += count * leak * slope;
    }
    double information = squares - slopes * slopes / frequencies;
    double bias = (together - leaks * slopes / frequencies) / information;
    // Fisher's information is a limit; the 8 fits simulations of 100 values, and fades with length.
    double variance = (1 + 8.0 / frequencies) / information + 2 * bias * bias;
    return new HurstError(bias, Math.sqrt(variance));
  }

  /** Transforms the autocorrelation as a series of this length sees it, tapered and wrapped. */
  private double[] expectedPeriodogram(double hurst) {
    FractionalGaussianNoise noise = new FractionalGaussianNoise(hurst, 1);
    double[] wrapped = new double[length];
    wrapped[0] = 1;
    for (int lag = 1; lag < length; lag++) {
      double tapered = (1 - (double) lag / length) * noise.autocorrelation(lag);
      wrapped[lag] += tapered;
      wrapped[length - lag] += tapered;
    }
    // The transform is real and positive, and a band holds its square over the length.
    return FrequencyBand.of(wrapped).stream()
        .mapToDouble(band -> Math.sqrt(band.yy() * length / band.count()))
        .toArray();
  }

  /** Fits the drift of a series too long for the exact likelihood. */
  public ReversionRegression regress(LevelsAndChanges steps, double hurst) {
    FrequencyBand total = whitened(spectrum(hurst));
    // The mean of n values of unit fGn has variance n^(2H - 2).
    double meanWeight = Math.pow(steps.count(), 2 - 2 * hurst);
    double twice = (double) steps.count() / frequencies;
    return ReversionRegression.of(
        steps, 0, 0, meanWeight, twice * total.xx(), twice * total.xy(), twice * total.yy());
  }

  public double deviance(double hurst) {
    return 2.0 * frequencies * Math.log(predictionVariance(hurst));
  }

  /** Tests whether the periodogram over the fitted spectrum is level from octave to octave. */
  public List<String> misfit(double hurst) {
    double[] spectrum = spectrum(hurst);
    FrequencyBand total = whitened(spectrum);
    double pull = pull(total);
    double variance = total.power(pull) / frequencies;
    if (!(variance > 0)) {
      throw SeriesChecks.noiseless();
    }
    // The fit has used H and perhaps the pull.
    boolean fits =
        isLevel(bands, b -> bands.get(b).power(pull) / (spectrum[b] * variance), reverting ? 2 : 1);
    return fits
        ? List.of()
        : List.of("the spectrum is not that of fractional Gaussian noise, so the error bars are too"
            + " narrow; look for a trend, a cycle, a break or short-range memory");
  }

  /**
   * Tests whether the bands' powers over their fitted spectrum are 1 in every octave.
   *
   * @param used the degrees of freedom that the fit has taken
   */
  static boolean isLevel(List<FrequencyBand> bands, IntToDoubleFunction ratio, int used) {
    double deviance = 0;
    int freedom = -used;
    int count = 0;
    double sum = 0;
    // From the top down, leaving out the lowest few frequencies, into which the others leak.
    int wanted = bands.stream().mapToInt(FrequencyBand::count).sum() / 2;
    for (int b = bands.size() - 1; b >= 0 && wanted >= 8; b--) {
      count += bands.get(b).count();
      sum += ratio.applyAsDouble(b);
      if (count >= wanted) {
        deviance += 2 * (sum - count - count * Math.log(sum / count));
        freedom++;
        wanted /= 2;
        count = 0;
        sum = 0;
      }
    }
    return freedom < 1
        || RegularizedGamma.Q.value(freedom / 2.0, Math.max(0, deviance / 2)) > MISFIT_LEVEL;
  }

  /** Compares plain noise with the spectrum of this H, in bands about a tenth wide. */
  public List<BandFit> comparison(double hurst) {
    double[] spectrum = spectrum(Math.max(LOWEST, Math.min(HIGHEST, hurst)));
    double variance = whitened(spectrum).yy() / frequencies;
    List<BandFit> fits = new ArrayList<>();
    for (int b = 0; b < spectrum.length; ) {
      double end = 1.1 * bands.get(b).frequency();
      int count = 0;
      double frequency = 0;
      double observed = 0;
      double fitted = 0;
      for (; b < spectrum.length && bands.get(b).frequency() < end; b++) {
        FrequencyBand band = bands.get(b);
        count += band.count();
        frequency += band.count() * band.frequency();
        observed += band.yy();
        fitted += band.count() * variance * spectrum[b];
      }
      fits.add(new BandFit(frequency / count, count, observed / count, fitted / count));
    }
    return fits;
  }

  private double pull(FrequencyBand total) {
    return reverting ? -total.xy() / total.xx() : 0;
  }

  /** Sums all bands, each divided by the spectrum. */
  private FrequencyBand whitened(double[] spectrum) {
    double yy = 0;
    double xy = 0;
    double xx = 0;
    for (int b = 0; b < spectrum.length; b++) {
      FrequencyBand band = bands.get(b);
      yy += band.yy() / spectrum[b];
      xy += band.xy() / spectrum[b];
      xx += band.xx() / spectrum[b];
    }
    return new FrequencyBand(0, frequencies, yy, xy, xx);
  }

  /** Returns the spectrum of fGn of unit variance, on a scale where white noise has 1. */
  private double[] spectrum(double hurst) {
    double power = 2 * hurst + 1;
    double scale = 4 * Math.sin(Math.PI * hurst) * Gamma.value(power);
    double[] spectrum = new double[bands.size()];
    Arrays.setAll(spectrum, b -> {
      double frequency = bands.get(b).frequency();
      double sine = Math.sin(frequency / 2);
      return scale * sine * sine * (aliases(frequency, power) + aliases(TWO_PI - frequency, power));
    });
    return spectrum;
  }

  /** Sums (first + 2 pi k)^-s over k from 0: four terms, and the rest by Euler-Maclaurin. */
  static double aliases(double first, double s) {
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      sum += Math.pow(first + TWO_PI * k, -s);
    }
    double u = first / TWO_PI + 4;
    double tail = u / (s - 1) + 0.5 + s / (12 * u) - s * (s + 1) * (s + 2) / (720 * u * u * u);
    return sum + tail * Math.pow(TWO_PI * u, -s);
  }
}
