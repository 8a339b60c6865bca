package org.aleator.processes.timeseries;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Returns whose log variance h is an AR(1) series (Taylor 1982): x = mean + exp(h/2) Z, and h' = m
 * + persistence (h - m) + volOfVol Z', with independent normal Z and Z'. Exact. Its components are
 * the return and the variance.
 *
 * <pre>{@code
 * double[] returns = new StochasticVolatility(0, 0, 1e-4, 1e-4, 0.97, 0.2).sample(grid, random);
 * }</pre>
 *
 * @param start the return at time 0, on which nothing later depends
 * @param mean the expected return
 * @param variance exp(h) at time 0, above 0
 * @param medianVariance exp(m), the variance's long-run median, above 0
 * @param persistence the share of h's distance from its mean that a step keeps, in (-1, 1)
 * @param volOfVol the standard deviation of h's noise in one step
 * @since 0.2.0
 */
public record StochasticVolatility(
    double start,
    double mean,
    double variance,
    double medianVariance,
    double persistence,
    double volOfVol)
    implements StochasticProcess {
  /** Checks the parameters. */
  public StochasticVolatility {
    Require.finite("start", start);
    Require.finite("mean", mean);
    Require.positive("variance", variance);
    Require.positive("medianVariance", medianVariance);
    Require.check(Math.abs(persistence) < 1, "persistence", "lie in (-1, 1)", persistence);
    Require.nonNegative("volOfVol", volOfVol);
  }

  @Override
  public List<String> components() {
    return List.of("return", "variance");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("stochastic volatility", grid);
    return (draws, path) -> {
      double[] returns = path[0];
      double[] variances = path[1];
      draws.gaussians(returns, 1, returns.length);
      draws.gaussians(variances, 1, variances.length);
      returns[0] = start;
      variances[0] = variance;
      double excess = StrictMath.log(variance) - StrictMath.log(medianVariance);
      for (int i = 1; i < returns.length; i++) {
        excess = persistence * excess + volOfVol * variances[i];
        variances[i] = medianVariance * Exp.of(excess);
        returns[i] = mean + Math.sqrt(variances[i]) * returns[i];
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
