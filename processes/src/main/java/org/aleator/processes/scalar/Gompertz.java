package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.Mapped;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;

/**
 * Growth that slows with the logarithm of the size: dX = (growth - reversion ln X) X dt +
 * volatility X dW. Exact, since ln X is an Ornstein-Uhlenbeck process.
 *
 * <pre>{@code
 * double[] sizes = new Gompertz(1, 1, 0.5, 0.2).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0, above 0
 * @param growth the growth rate at size 1
 * @param reversion the rate at which ln X reverts, at least 0
 * @param volatility the scale of the noise
 * @since 0.2.0
 */
public record Gompertz(double start, double growth, double reversion, double volatility)
    implements Composed {
  /** Checks the parameters. */
  public Gompertz {
    Require.positive("start", start);
    Require.finite("growth", growth);
    Require.nonNegative("reversion", reversion);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public StochasticProcess definition() {
    double firstRate = growth - volatility * volatility / 2 - reversion * Math.log(start);
    return Mapped.of(
        new OrnsteinUhlenbeck(0, reversion, 0, volatility),
        (t, x) -> start * Exp.of(firstRate * Exp.decayIntegral(reversion, t) + x));
  }
}
