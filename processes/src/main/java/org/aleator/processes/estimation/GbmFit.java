package org.aleator.processes.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The geometric Brownian motion dS = mu S dt + sigma S dW that best explains a series of prices.
 *
 * <pre>{@code
 * double yearlyVolatility = GbmFit.of(dailyPrices, 1.0 / 252).volatility().value();
 * }</pre>
 *
 * @param mu the drift of the price, which exceeds that of its logarithm by sigma^2 / 2
 * @param sigma the volatility
 * @param warnings reasons to distrust the fit, each a sentence
 */
public record GbmFit(Parameter mu, Parameter sigma, List<String> warnings)
    implements ProcessFit<GeometricBrownianMotion> {
  /** Copies the warnings. */
  public GbmFit {
    warnings = List.copyOf(warnings);
  }

  /**
   * Maximises the exact likelihood.
   *
   * @param prices at least 32 positive values
   * @param dt the time between two of them
   * @throws IllegalArgumentException if the series is constant, too short or not positive
   */
  public static GbmFit of(double[] prices, double dt) {
    SeriesChecks.check(prices, 32);
    SeriesChecks.checkPositive(prices);
    SeriesChecks.checkStep(dt);
    double[] returns =
        SeriesArithmetic.differences(Arrays.stream(prices).map(Math::log).toArray());
    double[] residuals = SeriesArithmetic.centred(returns);
    int n = returns.length;
    double squares = SeriesArithmetic.dot(residuals, residuals);
    if (squares < 1e-26 * n) {
      throw SeriesChecks.noiseless();
    }
    double variance = squares / (n * dt);
    double sigma = Math.sqrt(variance);
    ChiSquaredDistribution chiSquared = ChiSquaredDistribution.of(n - 1);
    Parameter volatility = new Parameter(
        sigma,
        sigma * Math.sqrt(0.5 / (n - 1)),
        sigma * Math.sqrt(n / chiSquared.inverseCumulativeProbability(0.975)),
        sigma * Math.sqrt(n / chiSquared.inverseCumulativeProbability(0.025)));
    double mu = SeriesArithmetic.mean(returns) / dt + variance / 2;
    double error = Math.sqrt((variance / dt + variance * variance / 2) / (n - 1));
    double reach = TDistribution.of(n - 1).inverseCumulativeProbability(0.975) * error;
    return new GbmFit(
        new Parameter(mu, error, mu - reach, mu + reach),
        volatility,
        ResidualChecks.warnings(residuals));
  }

  /** Returns the drift: {@link #mu} by the name that the process gives it. */
  public Parameter drift() {
    return mu;
  }

  /** Returns the volatility: {@link #sigma} by the name that the process gives it. */
  public Parameter volatility() {
    return sigma;
  }

  @Override
  public Map<String, Parameter> parameters() {
    return Intervals.named(List.of("drift", "volatility"), mu, sigma);
  }

  @Override
  public GeometricBrownianMotion process(double start) {
    return new GeometricBrownianMotion(start, mu.value(), sigma.value());
  }
}
