package org.aleator.processes.volatility;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;

/**
 * The SABR model of a forward of either sign, such as an interest rate: dF = a dW, and da =
 * volOfVol a dZ. Its components are the forward and the volatility a.
 *
 * <pre>{@code
 * double[] rates = new NormalSabr(-0.002, 0.008, 0.4, -0.3).sample(grid, random);
 * }</pre>
 *
 * <p>The volatility, the expected forward and the part of the forward that moves with the
 * volatility are exact. The rest takes a step's variance from its two ends, which biases option
 * prices by at most the order of the step.
 *
 * @param start the forward at time 0
 * @param volatility alpha, a at time 0, in the forward's unit
 * @param volOfVol nu, the volatility of a
 * @param correlation rho, that of W and Z
 * @since 0.2.0
 */
public record NormalSabr(double start, double volatility, double volOfVol, double correlation)
    implements StochasticProcess {
  /** Below this, volOfVol changes no digit, and dividing by it could overflow. */
  private static final double NEGLIGIBLE_VOL_OF_VOL = 1e-100;

  /** Checks the parameters. */
  public NormalSabr {
    Require.finite("start", start);
    new Sabr(1, volatility, 0, volOfVol, correlation);
  }

  @Override
  public List<String> components() {
    return List.of("forward", "volatility");
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double nu = Math.max(volOfVol, NEGLIGIBLE_VOL_OF_VOL);
    return (draws, path) -> {
      double[] forwards = path[0];
      double[] volatilities = path[1];
      draws.gaussians(forwards, 1, forwards.length);
      draws.gaussians(volatilities, 1, volatilities.length);
      forwards[0] = start;
      volatilities[0] = volatility;
      for (int i = 1; i < forwards.length; i++) {
        double dt = grid.step(i - 1);
        double deviation = nu * Math.sqrt(dt);
        double last = volatilities[i - 1];
        double change = last * StrictMath.expm1(deviation * (volatilities[i] - deviation / 2));
        double next = last + change;
        double ownVariance = (1 - correlation * correlation) * (last * last + next * next) / 2 * dt;
        forwards[i] =
            forwards[i - 1] + correlation * change / nu + Math.sqrt(ownVariance) * forwards[i];
        volatilities[i] = next;
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
