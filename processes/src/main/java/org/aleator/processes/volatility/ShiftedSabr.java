package org.aleator.processes.volatility;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ElasticStep;

/**
 * The SABR model of a forward that may fall to -shift: dF = a (F + shift)<sup>elasticity</sup> dW,
 * and da = volOfVol a dZ. A forward that reaches -shift stays there. Its components are the forward
 * and the volatility a.
 *
 * <pre>{@code
 * double[] rates = new ShiftedSabr(-0.002, 0.04, 0.5, 0.4, -0.3, 0.02).sample(grid, random);
 * }</pre>
 *
 * <p>With a shift of 0 it is the model of {@link Sabr}, under a scheme that keeps the expected
 * forward exactly. After Choi, Hu and Kwok (2024, "Efficient and accurate simulation of the
 * stochastic-alpha-beta-rho model"), a step first takes the move that the volatility's explains, as
 * a lognormal factor of mean 1, and then the rest as an exact step of constant elasticity. Option
 * prices have a bias of the order of the step.
 *
 * @param start the forward at time 0, above -shift
 * @param volatility alpha, a at time 0
 * @param elasticity beta, from 0 to 1
 * @param volOfVol nu, the volatility of a
 * @param correlation rho, that of W and Z
 * @param shift how far below 0 the forward may fall
 * @since 0.2.0
 */
public record ShiftedSabr(
    double start,
    double volatility,
    double elasticity,
    double volOfVol,
    double correlation,
    double shift)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ShiftedSabr {
    Require.finite("start", start);
    Require.nonNegative("shift", shift);
    Require.positive("start + shift", start + shift);
    new Sabr(start + shift, volatility, elasticity, volOfVol, correlation);
  }

  @Override
  public List<String> components() {
    return List.of("forward", "volatility");
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      double[] forwards = path[0];
      double[] volatilities = path[1];
      draws.gaussians(volatilities, 1, volatilities.length);
      forwards[0] = start;
      volatilities[0] = volatility;
      double[] state = {start + shift, volatility};
      for (int i = 1; i < forwards.length; i++) {
        advance(state, grid.step(i - 1), volatilities[i], draws);
        forwards[i] = state[0] - shift;
        volatilities[i] = state[1];
      }
    };
  }

  /** Steps the shifted forward and the volatility, given the volatility's normal value. */
  void advance(double[] state, double dt, double z, Draws draws) {
    double last = state[1];
    double next = last * Exp.martingale(volOfVol * Math.sqrt(dt), z);
    double ownVariance = (1 - correlation * correlation) * (last * last + next * next) / 2 * dt;
    state[0] = step(state[0], correlation * last * Math.sqrt(dt), z, ownVariance, draws);
    state[1] = next;
  }

  private double step(
      double shifted, double sharedDeviation, double z, double ownVariance, Draws draws) {
    if (shifted == 0 || !Double.isFinite(shifted)) {
      return shifted;
    }
    double gap = 1 - elasticity;
    double moved = shifted * Exp.martingale(sharedDeviation / Math.pow(shifted, gap), z);
    if (moved == 0 || !Double.isFinite(moved)) {
      return moved;
    }
    if (gap < ElasticStep.LOGNORMAL) {
      return moved * Exp.martingale(Math.sqrt(ownVariance), draws.gaussian());
    }
    return moved
        * ElasticStep.ratio(gap, gap * gap * ownVariance / Math.pow(moved, 2 * gap), draws);
  }
}
