package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Variate;

/**
 * Normally distributed jumps. In a price model they are jumps of the logarithm.
 *
 * <pre>{@code
 * StochasticProcess total = new CompoundPoisson(5, new NormalJumps(0, 1));
 * }</pre>
 *
 * @param jumpMean a jump's mean
 * @param jumpDeviation a jump's standard deviation
 */
public record NormalJumps(double jumpMean, double jumpDeviation) implements Variate {
  /** Checks the parameters. */
  public NormalJumps {
    Require.finite("jumpMean", jumpMean);
    Require.nonNegative("jumpDeviation", jumpDeviation);
  }

  @Override
  public double draw(Draws draws) {
    return jumpMean + jumpDeviation * draws.gaussian();
  }
}
