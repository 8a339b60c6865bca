package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.Mapped;

/**
 * The distance from 0 of an Ornstein-Uhlenbeck process in several dimensions: dX = (repulsion/X -
 * X) dt + volatility dW. Exact, since X² is a square-root diffusion. It reaches 0, and is
 * reflected, if repulsion is below volatility²/2.
 *
 * <pre>{@code
 * double[] radii = new RadialOu(1, 1, 0.5).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0, at least 0
 * @param repulsion at least 0; in n dimensions it is (n - 1) volatility²/2
 * @param volatility the scale of the noise
 * @since 0.2.0
 */
public record RadialOu(double start, double repulsion, double volatility) implements Composed {
  /** Checks the parameters. */
  public RadialOu {
    Require.nonNegative("start", start);
    Require.nonNegative("repulsion", repulsion);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public StochasticProcess definition() {
    return Mapped.of(
        new CoxIngersollRoss(
            start * start, 2, repulsion + volatility * volatility / 2, 2 * volatility),
        (t, square) -> Math.sqrt(square));
  }
}
