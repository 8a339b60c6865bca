package org.aleator.processes.estimation;

/**
 * One estimated parameter with its uncertainty.
 *
 * <pre>{@code
 * Parameter volatility = GbmFit.of(prices, 1.0 / 252).volatility();
 * boolean plausible = volatility.covers(0.2);
 * }</pre>
 *
 * <p>Quote the interval: where the error is skewed it is not the value plus and minus 1.96 standard
 * errors. A bound is infinite when the series sets none, and the standard error may then be too.
 *
 * @param value the estimate
 * @param standardError its standard error
 * @param lower the lower end of its 95% confidence interval
 * @param upper the upper end
 */
public record Parameter(double value, double standardError, double lower, double upper) {
  /** The 97.5% point of the standard normal distribution. */
  static final double Z = 1.959963984540054;

  /** Returns whether the 95% interval holds {@code parameter}. */
  public boolean covers(double parameter) {
    return lower <= parameter && parameter <= upper;
  }

  static Parameter symmetric(double value, double error) {
    return new Parameter(value, error, value - Z * error, value + Z * error);
  }

  /** For a scale, whose logarithm has the standard error {@code relativeError}. */
  static Parameter scale(double value, double relativeError) {
    double factor = Math.exp(Z * relativeError);
    return new Parameter(value, value * relativeError, value / factor, value * factor);
  }

  static Parameter hurst(double value, double error) {
    return new Parameter(
        value, error, Math.max(0, value - Z * error), Math.min(1, value + Z * error));
  }
}
