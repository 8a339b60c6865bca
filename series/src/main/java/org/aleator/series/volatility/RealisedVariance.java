package org.aleator.series.volatility;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Intervals;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;

/**
 * Measures the variance of one period, such as a day, from its evenly spaced log returns. Every
 * variance is the total over the period, and no mean is subtracted.
 *
 * <pre>{@code
 * RealisedVariance day = RealisedVariance.of(minuteReturns);
 * double withoutJumps = day.median();
 * double withoutNoise = day.kernel(RealisedKernel.PARZEN);
 * }</pre>
 *
 * <p>{@link #bipower}, {@link #minimum} and {@link #median} leave out jumps. {@link #kernel},
 * {@link #preAveraged}, {@link #twoScale} and {@link #multiScale} leave out independent noise in
 * the prices, such as the bounce between bid and ask. Those four subtract, so in a short or very
 * noisy sample they may find nothing left, which is an error.
 *
 * @since 0.2.0
 */
public final class RealisedVariance {
  private static final String METHOD = "realised variance";
  private static final int FEWEST = 10;

  /** E|Z|^(4/3) for a standard normal Z, which is 2^(2/3) Γ(7/6) / √π. */
  private static final double FOUR_THIRDS_MOMENT = 0.8308609250295592;

  /** The noise's size is judged against a variance from about so many long returns. */
  private static final int PILOT_RETURNS = 40;

  /** The returns, in units of their deviation. */
  private final double[] r;

  private final double[] prices;
  private final int n;
  private final double unit;
  private final double squares;

  private RealisedVariance(Sample sample) {
    r = sample.uncentred();
    prices = Sums.running(r);
    n = r.length;
    unit = sample.deviation() * sample.deviation();
    squares = Sums.squares(r);
  }

  /** Takes at least 10 log returns, not prices. */
  public static RealisedVariance of(double[] returns) {
    Sample sample = Sample.of(METHOD, returns, FEWEST);
    Require.within("the returns' standard deviation", sample.deviation(), 1e-60, 1e60);
    return new RealisedVariance(sample);
  }

  /**
   * Returns the sum of squared returns. Its interval is Barndorff-Nielsen and Shephard's (2002), on
   * the logarithm, and assumes no jumps and no noise.
   */
  public IntervalEstimate variance() {
    return Intervals.proportional(unit * squares, Math.sqrt(2.0 / 3 * powerSum(4)) / squares);
  }

  /** Returns the sum of the squares of the negative returns. */
  public double downside() {
    return unit * sum(0, i -> r[i] < 0 ? r[i] * r[i] : 0);
  }

  /** Returns the sum of the squares of the positive returns. */
  public double upside() {
    return unit * sum(0, i -> r[i] > 0 ? r[i] * r[i] : 0);
  }

  /** Returns √n Σr³ / (Σr²)^(3/2). */
  public double skewness() {
    return Math.sqrt(n) * powerSum(3) / Math.pow(squares, 1.5);
  }

  /** Returns n Σr⁴ / (Σr²)², which is 3 for normal returns. */
  public double kurtosis() {
    return n * powerSum(4) / (squares * squares);
  }

  /** Returns n Σr⁴ / 3, which estimates ∫σ⁴ over a period of length 1. */
  public double quarticity() {
    return unit * unit * n * powerSum(4) / 3;
  }

  /** Returns the same from products of three neighbours, which leaves out jumps. */
  public double tripowerQuarticity() {
    double sum = sum(2, i -> Math.pow(Math.abs(r[i] * r[i - 1] * r[i - 2]), 4.0 / 3));
    return unit * unit * n * n / (n - 2) * sum / Math.pow(FOUR_THIRDS_MOMENT, 3);
  }

  /** Returns Barndorff-Nielsen and Shephard's (2004) bipower variation, scaled by n / (n - 1). */
  public double bipower() {
    return unit * Math.PI / 2 * n / (n - 1) * sum(1, i -> Math.abs(r[i] * r[i - 1]));
  }

  /** Returns MinRV of Andersen, Dobrev and Schaumburg (2012), from the lesser of two neighbours. */
  public double minimum() {
    double sum = sum(1, i -> Math.min(r[i] * r[i], r[i - 1] * r[i - 1]));
    return unit * Math.PI / (Math.PI - 2) * n / (n - 1) * sum;
  }

  /** Returns their MedRV, from the median of three neighbours. */
  public double median() {
    double sum = sum(2, i -> median(r[i] * r[i], r[i - 1] * r[i - 1], r[i - 2] * r[i - 2]));
    return unit * Math.PI / (6 - 4 * Math.sqrt(3) + Math.PI) * n / (n - 2) * sum;
  }

  /**
   * The one-sided test whose null hypothesis is that the price has no jumps. It is the ratio form
   * that Huang and Tauchen (2005) recommend. Many returns of zero make it reject too.
   */
  public TestResult jumpTest() {
    double bipower = bipower();
    if (bipower <= 1e-12 * unit * squares) {
      throw new IllegalArgumentException(
          "the jump test needs neighbouring returns that are not zero; sample the price less often");
    }
    double spread = (Math.PI * Math.PI / 4 + Math.PI - 5)
        / n
        * Math.max(1, tripowerQuarticity() / (bipower * bipower));
    double score = (1 - bipower / (unit * squares)) / Math.sqrt(spread);
    return new TestResult(score, StandardNormal.cumulative(-score), 0);
  }

  /** Returns the variance of the noise in a log price: minus the first autocovariance, or 0. */
  public double noiseVariance() {
    return unit * Math.max(0, -Sums.lagged(r, 1) / (n - 1));
  }

  /** Returns the flat-top realised kernel, with the bandwidth that suits the noise. */
  public double kernel(RealisedKernel kernel) {
    return kernel(kernel, width(kernel.bandwidth(noiseRatio()), 1));
  }

  /**
   * Returns γ(0) + 2 Σ k((h - 1) / bandwidth) γ(h), where γ(h) sums products of returns h apart.
   */
  public double kernel(RealisedKernel kernel, int bandwidth) {
    Require.count("bandwidth", bandwidth, 1, n / 2);
    double sum = squares;
    for (int lag = 1; lag < n && lag <= (long) kernel.reach() * bandwidth; lag++) {
      sum += 2 * kernel.weight((lag - 1.0) / bandwidth) * Sums.lagged(r, lag);
    }
    return positive("the realised kernel", sum);
  }

  /** Returns the pre-averaged variance, with the window that suits the noise. */
  public double preAveraged() {
    return preAveraged(width(4.777 * Math.sqrt(noiseRatio()), 4));
  }

  /**
   * Returns the estimator of Jacod, Li, Mykland, Podolskij and Vetter (2009), with the weights
   * min(j, window - j) and the constants that make it unbiased at constant volatility.
   */
  public double preAveraged(int window) {
    Require.count("window", window, 4, n / 2);
    double[] weights = new double[window + 1];
    Arrays.setAll(weights, j -> Math.min(j, window - j));
    double noiseGain = Sums.squares(Sums.differences(weights));
    double sum = sum(window - 2, last -> {
      double average = 0;
      for (int j = 1; j < window; j++) {
        average += weights[j] * r[last + 1 - j];
      }
      return average * average;
    });
    double excess = sum * n / (n - window + 2) - noiseGain * squares / 2;
    return positive("the pre-averaged variance", excess / (Sums.squares(weights) - noiseGain / 2));
  }

  /** Returns the two-scale variance, with the slow scale that suits the noise. */
  public double twoScale() {
    return twoScale(width(Math.cbrt(12 * Math.pow(noiseRatio(), 2)), 2));
  }

  /**
   * Returns the estimator of Zhang, Mykland and Aït-Sahalia (2005), from returns over one step and
   * over {@code slow} steps, with those authors' area adjustment (2011).
   */
  public double twoScale(int slow) {
    Require.count("slow", slow, 2, n / 2);
    return positive("the two-scale variance", (slow * subsampled(slow) - squares) / (slow - 1));
  }

  /** Returns the multi-scale variance, with as many scales as suit the noise. */
  public double multiScale() {
    // It is the cubic kernel but for the ends of the period.
    return multiScale(width(RealisedKernel.CUBIC.bandwidth(noiseRatio()), 2));
  }

  /** Returns Zhang's (2006) estimator, from returns over 1 to {@code scales} steps. */
  public double multiScale(int scales) {
    Require.count("scales", scales, 2, n / 2);
    double m = scales;
    double sum = 0;
    for (int steps = 1; steps <= scales; steps++) {
      sum += 6 * steps * (2 * steps - m - 1) / (m * (m * m - 1)) * subsampled(steps);
    }
    return positive("the multi-scale variance", sum);
  }

  /** Returns the variance from overlapping returns, scaled up for what they miss at the ends. */
  private double subsampled(int steps) {
    double sum = 0;
    for (int t = steps; t <= n; t++) {
      double change = prices[t] - prices[t - steps];
      sum += change * change;
    }
    return sum / steps * n / (n - steps + 1);
  }

  private double noiseRatio() {
    double noise = noiseVariance() / unit;
    return noise == 0 ? 0 : n * noise / subsampled(Math.max(1, n / PILOT_RETURNS));
  }

  private int width(double best, int least) {
    return (int) Math.max(least, Math.min(Math.ceil(best), Math.min(n / 2.0, 10 * Math.sqrt(n))));
  }

  private double positive(String estimator, double value) {
    if (value <= 0) {
      throw new IllegalArgumentException(estimator + " is not positive, since noise swamps the " + n
          + " returns; use more returns or a wider window");
    }
    return unit * value;
  }

  private double powerSum(int power) {
    return sum(0, i -> Math.pow(r[i], power));
  }

  private double sum(int from, IntToDoubleFunction term) {
    return IntStream.range(from, n).mapToDouble(term).sum();
  }

  private static double median(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
