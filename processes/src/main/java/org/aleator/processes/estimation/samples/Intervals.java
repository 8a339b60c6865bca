package org.aleator.processes.estimation.samples;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.processes.estimation.Parameter;

/** Confidence intervals for estimates that no likelihood's peak gives. */
public final class Intervals {
  /** The 97.5% point of the standard normal distribution. */
  public static final double Z = 1.959963984540054;

  /** A rate of reversion is this many standard errors when the series spans 18 reversion times. */
  private static final double CLEAR_REVERSION = 3;

  private Intervals() {}

  /** Pairs names with estimates, in order. */
  public static Map<String, Parameter> named(List<String> names, Parameter... estimates) {
    Map<String, Parameter> named = new LinkedHashMap<>();
    for (int i = 0; i < estimates.length; i++) {
      named.put(names.get(i), estimates[i]);
    }
    return Collections.unmodifiableMap(named);
  }

  public static Parameter symmetric(double value, double error) {
    return new Parameter(value, error, value - Z * error, value + Z * error);
  }

  /** Symmetric in the logarithm, if the value has one. */
  public static Parameter positive(double value, double error) {
    double factor = Math.exp(Z * error / value);
    return value > 0
        ? new Parameter(value, error, value / factor, value * factor)
        : symmetric(value, error);
  }

  /** Symmetric in Fisher's z. */
  public static Parameter correlation(double value, double error) {
    if (Math.abs(value) == 1) {
      return new Parameter(value, error, value, value);
    }
    double reach = Math.tanh(Z * error / (1 - value * value));
    return new Parameter(
        value, error, (value - reach) / (1 - value * reach), (value + reach) / (1 + value * reach));
  }

  /** Returns the mean, the standard deviation, and the 2.5% and 97.5% points of draws. */
  public static Parameter ofDraws(double[] draws) {
    double[] centred = SeriesArithmetic.centred(draws);
    double[] sorted = Arrays.stream(draws).sorted().toArray();
    int tail = draws.length / 40;
    return new Parameter(
        SeriesArithmetic.mean(draws),
        Math.sqrt(SeriesArithmetic.dot(centred, centred) / draws.length),
        sorted[tail],
        sorted[draws.length - 1 - tail]);
  }

  /**
   * Returns a long-run mean with an interval that allows for the error in the rate of reversion.
   * Its own error is inverse to the rate, which tends to be too high by 2/t² of itself for the t
   * statistic t. The interval assumes a rate that is lower by twice that, as OuFit's does.
   */
  public static Parameter ofMean(Parameter mean, Parameter rate, double lowest, double highest) {
    double t = rate.value() / rate.standardError();
    double error = t > 2 ? mean.standardError() / (1 - 4 / (t * t)) : Double.POSITIVE_INFINITY;
    Parameter wide = lowest == 0 && Double.isInfinite(highest)
        ? positive(mean.value(), error)
        : symmetric(mean.value(), error);
    return new Parameter(
        mean.value(),
        mean.standardError(),
        Math.max(lowest, wide.lower()),
        Math.min(highest, wide.upper()));
  }

  /** Warns if a rate of reversion, by this name, is too uncertain for such intervals to hold. */
  public static List<String> ofWeakReversion(String name, double rate, double error) {
    return rate > CLEAR_REVERSION * error || !Double.isFinite(error)
        ? List.of()
        : List.of("the series shows little reversion to a mean, so " + name + " tends to come out"
            + " too high, and the mean is poorly determined; a longer span of time would help");
  }
}
