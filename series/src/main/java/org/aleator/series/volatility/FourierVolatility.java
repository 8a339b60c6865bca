package org.aleator.series.volatility;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.FourierTransform;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Malliavin and Mancino's (2009) estimates of a log price's variance, from the Fourier coefficients
 * of its returns. The times need not be even, nor the same for two prices.
 *
 * <pre>{@code
 * FourierVolatility year = FourierVolatility.of(logPrices, 1.0 / 100_000);
 * double total = year.integratedVariance();
 * double[] path = year.spotVariance(new double[] {0.25, 0.5, 0.75}, 100);
 * }</pre>
 *
 * <p>The cutoff is the highest frequency of the returns that is used, in cycles over the whole
 * period. Lower it to leave out noise. Methods that need the variance's own coefficients take their
 * number, {@code frequencies}: more give finer detail and more noise. About √cutoff is usual, and
 * at most ten times that, or the cutoff, is allowed.
 *
 * @since 0.2.0
 */
public final class FourierVolatility {
  private static final String METHOD = "Fourier volatility";
  private static final int FEWEST = 10;

  /** Uneven times take a step for each value and frequency. */
  private static final double MOST_STEPS = 1e10;

  private final double start;
  private final double end;
  private final int cutoff;
  private final double unit;
  /** Σ exp(-ikt) × return for k from 0, with t running over 2π, as real and imaginary parts. */
  private final double[] returns;

  private FourierVolatility(double start, double end, int cutoff, double unit, double[] returns) {
    Require.within("the log prices' standard deviation", unit, 1e-60, 1e60);
    this.start = start;
    this.end = end;
    this.cutoff = cutoff;
    this.unit = unit;
    this.returns = returns;
  }

  /** Takes log prices at times 0, dt, 2 dt and so on, with every frequency that they hold. */
  public static FourierVolatility of(double[] logPrices, double dt) {
    return of(logPrices, dt, Math.max(1, logPrices.length / 2 - 1));
  }

  /** Takes evenly spaced log prices, with a cutoff below half the number of returns. */
  public static FourierVolatility of(double[] logPrices, double dt, int cutoff) {
    Require.positive("dt", dt);
    Sample sample = checked(logPrices, cutoff);
    double[] changes = Sums.differences(sample.scores());
    int n = changes.length;
    double[] complex = new double[2 * n];
    for (int t = 0; t < n; t++) {
      complex[2 * t] = changes[t];
    }
    return new FourierVolatility(
        0, n * dt, cutoff, sample.deviation(), new FourierTransform(n).forward(complex));
  }

  /**
   * Takes log prices at rising times. For {@link #quarticity} and {@link #varianceOfVariance}, keep
   * the cutoff below a tenth of the number of prices, since their corrections assume even steps.
   */
  public static FourierVolatility of(double[] times, double[] logPrices, int cutoff) {
    Sample sample = checked(logPrices, cutoff);
    Sample.requireValues(METHOD, times, 0);
    int n = logPrices.length - 1;
    Require.check(
        times.length == n + 1, "the number of times", "be that of the prices", times.length);
    Require.check(
        cutoff <= MOST_STEPS / n, "cutoff", "be at most 1e10 / n for uneven times", cutoff);
    double[] changes = Sums.differences(sample.scores());
    double[] sums = new double[2 * (cutoff + mostFrequencies(cutoff) + 1)];
    for (int t = 0; t < n; t++) {
      if (times[t + 1] <= times[t]) {
        throw new IllegalArgumentException("times must rise, but " + times[t + 1] + " at index "
            + (t + 1) + " follows " + times[t]);
      }
      double angle = -2 * Math.PI * (times[t] - times[0]) / (times[n] - times[0]);
      double cosine = Math.cos(angle);
      double sine = Math.sin(angle);
      double real = changes[t];
      double imaginary = 0;
      for (int k = 0; k < sums.length; k += 2) {
        sums[k] += real;
        sums[k + 1] += imaginary;
        double turned = real * cosine - imaginary * sine;
        imaginary = real * sine + imaginary * cosine;
        real = turned;
      }
    }
    return new FourierVolatility(times[0], times[n], cutoff, sample.deviation(), sums);
  }

  private static Sample checked(double[] logPrices, int cutoff) {
    Sample sample = Sample.of(METHOD, logPrices, FEWEST);
    Require.count("cutoff", cutoff, 1, logPrices.length / 2 - 1);
    return sample;
  }

  private static int mostFrequencies(int cutoff) {
    return (int) Math.min(cutoff, 10 * Math.sqrt(cutoff));
  }

  /** Returns ∫σ² dt over the period. */
  public double integratedVariance() {
    return integratedCovariance(this);
  }

  /**
   * Returns the integrated covariance with a price over the same period, at the lower of the two
   * cutoffs. If their times differ, a cutoff near the number of prices biases it towards 0.
   */
  public double integratedCovariance(FourierVolatility other) {
    if (Math.abs(start - other.start) + Math.abs(end - other.end) > 1e-9 * (end - start)) {
      throw new IllegalArgumentException("a covariance needs one period, but was given " + start
          + " to " + end + " and " + other.start + " to " + other.end
          + "; give both prices at the same first and last times");
    }
    int common = Math.min(cutoff, other.cutoff);
    double sum = returns[0] * other.returns[0];
    for (int i = 2; i < 2 * common + 2; i++) {
      sum += 2 * returns[i] * other.returns[i];
    }
    return unit * other.unit * sum / (2 * common + 1);
  }

  /**
   * Returns σ² at each of the times, by Fejér's sum. The method joins the period's two ends, so
   * within about a period / frequencies of either it mixes them.
   */
  public double[] spotVariance(double[] times, int frequencies) {
    double[] v = variances(frequencies);
    double span = end - start;
    return Arrays.stream(times)
        .map(time -> {
          Require.within("each of times", time, start - 1e-9 * span, end + 1e-9 * span);
          double angle = 2 * Math.PI * (time - start) / span;
          double sum = v[0];
          for (int k = 1; k <= frequencies; k++) {
            sum += 2
                * (1 - k / (frequencies + 1.0))
                * (v[2 * k] * Math.cos(k * angle) - v[2 * k + 1] * Math.sin(k * angle));
          }
          return Math.max(0, unit * unit * sum / span);
        })
        .toArray();
  }

  /** Returns ∫σ⁴ dt, by Parseval's identity (Mancino and Sanfelici, 2012), less its noise. */
  public double quarticity(int frequencies) {
    return Math.pow(unit, 4) * power(variances(frequencies)) / (end - start);
  }

  /** Returns the covariation of the log price with its variance: ρξ ∫v dt in Heston's model. */
  public double leverage(int frequencies) {
    double[] changes = varianceChanges(variances(frequencies));
    double[] slow = Arrays.copyOfRange(returns, 2, changes.length + 2);
    return Math.pow(unit, 3) * Sums.products(changes, slow) / (frequencies - 0.5);
  }

  /**
   * Returns the quadratic variation of the variance, the "vol of vol": ξ² ∫v dt in Heston's model.
   * The noise, which grows as frequencies² / cutoff, is subtracted. So the result is nearly
   * unbiased and suits averaging over periods, but a single one may be negative.
   */
  public double varianceOfVariance(int frequencies) {
    double[] v = variances(frequencies);
    double meanSquareRate =
        Math.pow(2 * Math.PI / (end - start), 2) * (frequencies + 1) * (2 * frequencies + 1) / 6;
    double noise = meanSquareRate * 2 * power(v) / (2 * cutoff + 1);
    return Math.pow(unit, 4) * (Sums.squares(varianceChanges(v)) / (frequencies - 0.5) - noise);
  }

  /**
   * Returns the period times ∫σ⁴. Each coefficient's square has 2 / (2 cutoff + 1) of that as
   * noise.
   */
  private double power(double[] v) {
    double terms = v.length - 1;
    return (2 * Sums.squares(v) - v[0] * v[0]) / (1 + 2 * terms / (2 * cutoff + 1));
  }

  /**
   * Returns the coefficients of dσ² from frequency 1. Joining the period's ends makes a jump, which
   * adds one real number to them all, so their real parts are centred.
   */
  private double[] varianceChanges(double[] v) {
    double[] changes = new double[v.length - 2];
    double jump = 0;
    for (int k = 1; 2 * k < v.length; k++) {
      double rate = 2 * Math.PI * k / (end - start);
      changes[2 * k - 2] = -rate * v[2 * k + 1];
      changes[2 * k - 1] = rate * v[2 * k];
      jump += 2 * changes[2 * k - 2] / changes.length;
    }
    for (int i = 0; i < changes.length; i += 2) {
      changes[i] -= jump;
    }
    return changes;
  }

  /** Returns ∫ exp(-ikt) σ² dt for k from 0, as the convolution of the returns' coefficients. */
  private double[] variances(int frequencies) {
    Require.count("frequencies", frequencies, 1, mostFrequencies(cutoff));
    double[] v = new double[2 * frequencies + 2];
    for (int k = 0; k <= frequencies; k++) {
      double real = 0;
      double imaginary = 0;
      for (int s = -cutoff; s <= cutoff; s++) {
        real += real(s) * real(k - s) - imaginary(s) * imaginary(k - s);
        imaginary += real(s) * imaginary(k - s) + imaginary(s) * real(k - s);
      }
      v[2 * k] = real / (2 * cutoff + 1);
      v[2 * k + 1] = imaginary / (2 * cutoff + 1);
    }
    return v;
  }

  private double real(int k) {
    return returns[2 * Math.abs(k)];
  }

  private double imaginary(int k) {
    return k < 0 ? -returns[1 - 2 * k] : returns[2 * k + 1];
  }
}
