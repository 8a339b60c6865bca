package org.aleator.series.regression;

import org.aleator.series.inference.IntervalEstimate;

/** 95% intervals from a standard error. */
public final class Intervals {
  /** The 97.5% point of the standard normal distribution. */
  public static final double Z = 1.959963984540054;

  private Intervals() {}

  /** For an estimate whose error is normal. */
  public static IntervalEstimate symmetric(double value, double error) {
    return new IntervalEstimate(value, error, value - Z * error, value + Z * error);
  }

  /** For a positive estimate whose logarithm has a normal error. */
  public static IntervalEstimate proportional(double value, double relativeError) {
    double factor = Math.exp(Z * relativeError);
    return new IntervalEstimate(value, value * relativeError, value / factor, value * factor);
  }
}
