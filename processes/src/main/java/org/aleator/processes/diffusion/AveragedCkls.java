package org.aleator.processes.diffusion;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * The model of {@link Ckls}, under a scheme that stays close for long steps and from a start at 0.
 *
 * <pre>{@code
 * double[] rates = new AveragedCkls(0, 0.5, 0.04, 0.2, 0.5).sample(grid, random);
 * }</pre>
 *
 * <p>Each step is a gamma variable with the exact conditional mean. Its variance takes the noise at
 * the rate's expected average over the step. That is exact at an elasticity of 0.5, and otherwise
 * has a bias of the order of the step.
 *
 * @param start the rate at time 0
 * @param reversion the rate of return to the mean
 * @param mean the long-run mean
 * @param volatility the scale of the noise
 * @param elasticity the power of the rate in the noise, at least 0.5
 * @since 0.2.0
 */
public record AveragedCkls(
    double start, double reversion, double mean, double volatility, double elasticity)
    implements StochasticProcess {
  /** Checks the parameters. */
  public AveragedCkls {
    new Ckls(start, reversion, mean, volatility, elasticity);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(grid, start, dt -> {
      SquareRootStep moments = new SquareRootStep(reversion * mean, reversion, 0, dt);
      DoubleUnaryOperator variance = stepVariance(dt);
      return (value, draws) ->
          Ckls.gammaStep(moments.mean(value), variance.applyAsDouble(value), draws);
    });
  }

  /** Returns a step's variance as a function of the rate at its start. */
  DoubleUnaryOperator stepVariance(double dt) {
    // At unit volatility, a square-root step's variance is the weighted integral of its mean.
    SquareRootStep unit = new SquareRootStep(reversion * mean, reversion, 1, dt);
    double weight = Exp.decayIntegral(2 * reversion, dt);
    return value ->
        volatility * volatility * weight * Math.pow(unit.variance(value) / weight, 2 * elasticity);
  }
}
