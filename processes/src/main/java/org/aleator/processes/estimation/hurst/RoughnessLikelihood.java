package org.aleator.processes.estimation.hurst;

import java.util.List;
import org.aleator.numerics.functions.Logs;

/**
 * Whittle's likelihood of the changes in a fractional process's averages over successive periods,
 * each measured with independent noise (Fukasawa, Takabatake and Westphal 2019).
 */
public final class RoughnessLikelihood {
  /** The ends of a rough series leak into these lowest frequencies, and reversion bends them. */
  private static final int SKIPPED = 2;

  private final List<FrequencyBand> bands;
  private final double noise;

  /** Takes the changes, and the variance of the noise in one average. */
  public RoughnessLikelihood(double[] changes, double noise) {
    List<FrequencyBand> all = FrequencyBand.of(changes);
    bands = all.subList(SKIPPED, all.size());
    this.noise = noise;
  }

  /** Returns it for a process whose spectrum is scale² / frequency^(2 hurst + 1). */
  public double log(double hurst, double scale) {
    double sum = 0;
    for (FrequencyBand band : bands) {
      double spectrum = spectrum(band.frequency(), hurst, scale);
      sum -= band.count() * (2 * Logs.ROOT_TWO_PI + Math.log(spectrum)) + band.yy() / spectrum;
    }
    return sum;
  }

  /** Tests whether the periodogram over the fitted spectrum is level from octave to octave. */
  public boolean fits(double hurst, double scale) {
    return WhittleLikelihood.isLevel(
        bands, b -> bands.get(b).yy() / spectrum(bands.get(b).frequency(), hurst, scale), 1);
  }

  /** Averaging and differencing each multiply the spectrum by the squared gain. */
  private double spectrum(double frequency, double hurst, double scale) {
    double gain = Math.pow(2 * Math.sin(frequency / 2), 2);
    double power = 2 * hurst + 3;
    double aliases = WhittleLikelihood.aliases(frequency, power)
        + WhittleLikelihood.aliases(2 * Math.PI - frequency, power);
    return gain * (scale * scale * gain * aliases + noise);
  }
}
