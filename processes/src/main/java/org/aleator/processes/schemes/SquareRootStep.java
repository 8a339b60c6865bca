package org.aleator.processes.schemes;

import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;

/**
 * One step of dX = (inflow - reversion X) dt + volatility √X dW. Its conditional mean and variance
 * are linear in X, and its law is a scaled noncentral chi-squared.
 */
public final class SquareRootStep implements MarkovSchemes.Transition {
  /** A smaller volatility changes no digit, and its square would soon underflow. */
  public static final double NEGLIGIBLE_VOLATILITY = 1e-100;

  /**
   * Where Andersen (2008) switches from a quadratic to an exponential law: variance over squared
   * mean.
   */
  public static final double CRITICAL_DISPERSION = 1.5;

  private final double decay;
  private final double gain;
  private final double scale;

  /** Prepares a step of length {@code dt}. */
  public SquareRootStep(double inflow, double reversion, double volatility, double dt) {
    double integral = Exp.decayIntegral(reversion, dt);
    decay = Math.exp(-reversion * dt);
    gain = inflow * integral;
    scale = volatility < NEGLIGIBLE_VOLATILITY ? 0 : volatility * volatility * integral / 4;
  }

  /** Returns the expectation of the value after {@code value}. */
  public double mean(double value) {
    return gain + decay * value;
  }

  /** Returns the variance of the value after {@code value}. */
  public double variance(double value) {
    return 2 * scale * gain + 4 * scale * decay * value;
  }

  /**
   * Returns the mean of Andersen's exponential law, which a value near 0 follows unless it is 0.
   */
  public static double tailMean(double mean, double variance) {
    return (variance / mean + mean) / 2;
  }

  @Override
  public double next(double value, Draws draws) {
    double mean = mean(value);
    return scale <= 1e-40 * mean
        ? mean
        : scale * draws.noncentralChiSquared(gain / scale, decay * value / scale);
  }
}
