package org.aleator.processes.diffusion;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.ProcessChecks;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * The short rate of Chan, Karolyi, Longstaff and Sanders: dX = reversion (mean - X) dt + volatility
 * X<sup>elasticity</sup> dW.
 *
 * <pre>{@code
 * double[] rates = new Ckls(0.03, 0.5, 0.04, 1.2, 1.5).sample(grid, random);
 * }</pre>
 *
 * <p>Each step is a gamma variable with the exact conditional mean, and with the variance that the
 * step would have if the noise kept its first size. So values are never negative and the mean is
 * exact, while the variance has a bias of the order of the step. A step from 0 has no variance at
 * all: {@link AveragedCkls} does better.
 *
 * @param start the value at time 0, at least 0
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the long-run mean, at least 0
 * @param volatility the scale of the noise
 * @param elasticity the power of the rate in the noise, at least 0.5
 */
public record Ckls(
    double start, double reversion, double mean, double volatility, double elasticity)
    implements StochasticProcess {
  /** A grid with more steps is taken to be fine enough. */
  private static final int MOST_BIASED_STEPS = 100_000;

  /** Checks the parameters. */
  public Ckls {
    ProcessChecks.squareRootDiffusion(start, reversion, mean, volatility);
    Require.check(
        elasticity >= 0.5 && Double.isFinite(elasticity),
        "elasticity",
        "be finite and at least 0.5 (below that, the equation does not say what happens at 0)",
        elasticity);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(grid, start, dt -> {
      SquareRootStep moments = new SquareRootStep(reversion * mean, reversion, 0, dt);
      double spread = spread(dt);
      return (value, draws) ->
          gammaStep(moments.mean(value), spread * Math.pow(value, 2 * elasticity), draws);
    });
  }

  /** Warns if, along the expected path, the variance at the horizon would be off by a tenth. */
  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    if (grid.steps() > MOST_BIASED_STEPS) {
      return Optional.empty();
    }
    AveragedCkls averaged = new AveragedCkls(start, reversion, mean, volatility, elasticity);
    double own = 0;
    double better = 0;
    for (int i = 0; i < grid.steps(); i++) {
      double dt = grid.step(i);
      double expected = mean + (start - mean) * Math.exp(-reversion * grid.time(i));
      double kept = Math.exp(-2 * reversion * dt);
      own = kept * own + spread(dt) * Math.pow(expected, 2 * elasticity);
      better = kept * better + averaged.stepVariance(dt).applyAsDouble(expected);
    }
    return Math.abs(own - better) > better / 10
        ? Optional.of("with these steps the variance of " + this
            + " is biased by over 10%; use more steps, or AveragedCkls (averaged-ckls)")
        : Optional.empty();
  }

  static double gammaStep(double expected, double variance, Draws draws) {
    double scale = variance / expected;
    return scale > 1e-40 * expected ? scale * draws.gamma(expected / scale) : expected;
  }

  private double spread(double dt) {
    return volatility * volatility * Exp.decayIntegral(2 * reversion, dt);
  }
}
