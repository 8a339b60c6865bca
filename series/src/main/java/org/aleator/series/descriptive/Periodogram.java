package org.aleator.series.descriptive;

import static org.aleator.numerics.fourier.Periodogram.squares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * How a series' variance is spread over frequencies, for finding cycles. The mean is removed, and
 * the density is one-sided, so its integral is about the variance.
 *
 * <pre>{@code
 * double cycle = Periodogram.of(sunspots, 1, Periodogram.Window.HANN).peaks(1).get(0).period();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Periodogram {
  /**
   * A taper, which keeps a strong cycle from leaking into distant frequencies but widens its peak.
   */
  public enum Window {
    /** No taper. */
    RECTANGULAR(1, 0, 0),
    /** 0.5 - 0.5 cos. The usual choice. */
    HANN(0.5, 0.5, 0),
    /** 0.54 - 0.46 cos. */
    HAMMING(0.54, 0.46, 0),
    /** Three cosines, with the least leakage of these. */
    BLACKMAN(0.42, 0.5, 0.08);

    private final double level;
    private final double first;
    private final double second;

    Window(double level, double first, double second) {
      this.level = level;
      this.first = first;
      this.second = second;
    }

    private double at(double angle) {
      return level - first * Math.cos(angle) + second * Math.cos(2 * angle);
    }
  }

  /**
   * A frequency whose density is above its neighbours'. Noise has peaks too.
   *
   * @param frequency cycles per unit of time
   * @param density the density there
   */
  public record Peak(double frequency, double density) {
    /** Returns the time that one cycle takes. */
    public double period() {
      return 1 / frequency;
    }
  }

  private final double[] densities;
  private final double span;

  private Periodogram(double[] densities, double span) {
    this.densities = densities;
    this.span = span;
  }

  /** Takes values that are {@code dt} apart. */
  public static Periodogram of(double[] values, double dt, Window window) {
    Require.positive("dt", dt);
    Sample sample = Sample.of("a periodogram", values, 4);
    int n = values.length;
    double[] taper = new double[n];
    Arrays.setAll(taper, t -> window.at(2 * Math.PI * t / n));
    double scale = dt * sample.deviation() * sample.deviation() / Sums.squares(taper);
    Require.positive("the variance times dt", scale);
    double[] z = sample.scores();
    Arrays.setAll(z, t -> z[t] * taper[t]);
    double[] squares = squares(z);
    double alternating =
        IntStream.range(0, n).mapToDouble(t -> t % 2 == 0 ? z[t] : -z[t]).sum();
    double[] densities = new double[n / 2 + 1];
    Arrays.setAll(
        densities,
        k -> scale * (2 * k == n ? alternating * alternating : (k == 0 ? 1 : 2) * squares[k]));
    return new Periodogram(densities, n * dt);
  }

  /** Returns the frequencies k / (n dt), for k from 0 to n / 2. */
  public double[] frequencies() {
    return IntStream.range(0, densities.length).mapToDouble(k -> k / span).toArray();
  }

  /** Returns the density at each frequency. */
  public double[] densities() {
    return densities.clone();
  }

  /** Returns at most so many peaks above frequency 0, the highest first. */
  public List<Peak> peaks(int most) {
    Require.count("most", most, 1, Long.MAX_VALUE);
    return IntStream.range(1, densities.length)
        .filter(k -> k == 1 || densities[k] > densities[k - 1])
        .filter(k -> k == densities.length - 1 || densities[k] >= densities[k + 1])
        .mapToObj(k -> new Peak(k / span, densities[k]))
        .sorted(Comparator.comparingDouble(Peak::density).reversed())
        .limit(most)
        .toList();
  }
}
