package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.levy.increments.PositiveStable;

/**
 * The time at which a stable subordinator first passes the level t: a clock that stands still for
 * long spells, as in subdiffusion. Exact, jointly at all points. Its nth moment is n! t^(n
 * alpha)/Γ(1 + n alpha).
 *
 * <pre>{@code
 * StochasticProcess trapped = LevyLaw.brownian(0, 1).onClock(new InverseStableSubordinator(0.7));
 * }</pre>
 *
 * @param alpha in (0, 1); the subordinator's Laplace transform at time 1 is exp(-s^alpha)
 * @since 0.2.0
 */
public record InverseStableSubordinator(double alpha) implements StochasticProcess {
  /** Checks the parameter. */
  public InverseStableSubordinator {
    Require.check(alpha > 0 && alpha < 1, "alpha", "lie in (0, 1)", alpha);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  /**
   * The subordinator starts afresh after each passage. The share of the distance that it covers
   * before the passing jump is beta(alpha, 1 - alpha), and that jump is Pareto beyond the rest.
   */
  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      double[] passages = path[0];
      passages[0] = 0;
      double distance = 0;
      for (int i = 1; i < passages.length; i++) {
        passages[i] = passages[i - 1];
        distance += grid.step(i - 1);
        if (distance > 0) {
          double logOdds = draws.logGamma(alpha) - draws.logGamma(1 - alpha);
          double logCovered = Math.log(distance) + logShare(logOdds);
          passages[i] +=
              Math.exp(alpha * logCovered) * PositiveStable.sizeBiasedPower(alpha, draws);
          double logJump = draws.exponential() / alpha;
          distance *= Math.exp(logShare(-logOdds) + logJump) * Math.expm1(-logJump);
        }
      }
    };
  }

  private static double logShare(double logOdds) {
    return Math.min(0, logOdds) - Math.log1p(Math.exp(-Math.abs(logOdds)));
  }
}
