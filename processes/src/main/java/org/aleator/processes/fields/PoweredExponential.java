package org.aleator.processes.fields;

import org.aleator.numerics.Require;

/**
 * The covariance deviation² exp(-(lag/correlationTime)<sup>exponent</sup>).
 *
 * <pre>{@code
 * StochasticProcess rough = new StationaryGaussian(0, new PoweredExponential(1, 0.2, 0.5));
 * }</pre>
 *
 * @param deviation the standard deviation of a value
 * @param correlationTime the lag at which the correlation is 1/e
 * @param exponent in (0, 2], and twice the paths' Hurst exponent; 1 is Ornstein-Uhlenbeck, and 2 is
 *     smooth
 * @since 0.2.0
 */
public record PoweredExponential(double deviation, double correlationTime, double exponent)
    implements Covariance {
  /** Checks the parameters. */
  public PoweredExponential {
    Require.nonNegative("deviation", deviation);
    Require.positive("correlationTime", correlationTime);
    Require.check(exponent > 0 && exponent <= 2, "exponent", "lie in (0, 2]", exponent);
  }

  @Override
  public double at(double lag) {
    Require.nonNegative("lag", lag);
    return deviation * deviation * Math.exp(-Math.pow(lag / correlationTime, exponent));
  }
}
