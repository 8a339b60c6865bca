package org.aleator.processes.volatility;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.PathByPath;

/**
 * Bergomi's one-factor model (2005): dS = drift S dt + √v S dW, where v = variance exp(volOfVol X -
 * volOfVol² Var X / 2) and dX = -reversion X dt + dZ from 0. Its components are the price and v.
 *
 * <pre>{@code
 * double[] prices = new Bergomi(100, 0.03, 0.04, 1.2, 1, -0.7).sample(grid, random);
 * }</pre>
 *
 * <p>The variance and the expected price are exact. A step holds the variance at its first value,
 * so option prices have a bias of the order of the step. With a positive correlation the price's
 * tail is so heavy that sample means fall short of the expectation.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param variance xi, the expectation of v at every time
 * @param volOfVol eta, the volatility of v, which is twice that of √v
 * @param reversion kappa, the rate at which X returns to 0
 * @param correlation rho, that of W and Z
 * @since 0.2.0
 */
public record Bergomi(
    double start,
    double drift,
    double variance,
    double volOfVol,
    double reversion,
    double correlation)
    implements StochasticProcess {
  /** Checks the parameters. */
  public Bergomi {
    Require.positive("start", start);
    Require.finite("drift", drift);
    Require.nonNegative("variance", variance);
    Require.nonNegative("volOfVol", volOfVol);
    Require.nonNegative("reversion", reversion);
    Require.within("correlation", correlation, -1, 1);
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  /** Returns the least of horizon/8, 1/(4 reversion) and 1/(4 volOfVol²), as a rule of thumb. */
  @Override
  public double longestStep(double horizon) {
    Require.positive("horizon", horizon);
    return variance == 0 || volOfVol == 0
        ? Double.POSITIVE_INFINITY
        : Math.min(horizon / 8, 0.25 / Math.max(reversion, volOfVol * volOfVol));
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    IntFunction<Step> steps = MarkovSchemes.perStep(grid, this::step);
    return (draws, path) -> {
      double[] prices = path[0];
      double[] variances = path[1];
      draws.gaussians(prices, 1, prices.length);
      draws.gaussians(variances, 1, prices.length);
      prices[0] = start;
      variances[0] = variance;
      double x = 0;
      double xVariance = 0;
      for (int i = 1; i < prices.length; i++) {
        Step step = steps.apply(i - 1);
        double shock = step.shared * variances[i] + step.own * prices[i];
        double total = variances[i - 1] * step.dt;
        prices[i] = prices[i - 1] * Exp.of(drift * step.dt - total / 2 + Math.sqrt(total) * shock);
        x = step.decay * x + step.deviation * variances[i];
        xVariance = step.decay * step.decay * xVariance + step.deviation * step.deviation;
        variances[i] = variance * Exp.of(volOfVol * (x - volOfVol * xVariance / 2));
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  private Step step(double dt) {
    double deviation = Math.sqrt(Exp.decayIntegral(2 * reversion, dt));
    double shared = correlation * Exp.decayIntegral(reversion, dt) / (deviation * Math.sqrt(dt));
    return new Step(
        dt,
        Math.exp(-reversion * dt),
        deviation,
        shared,
        Math.sqrt(Math.max(0, 1 - shared * shared)));
  }

  /** {@code shared} is the correlation of W's step with X's, and {@code own} its complement. */
  private record Step(double dt, double decay, double deviation, double shared, double own) {}
}
