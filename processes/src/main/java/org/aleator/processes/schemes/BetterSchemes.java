package org.aleator.processes.schemes;

import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.AveragedCkls;
import org.aleator.processes.diffusion.Ckls;
import org.aleator.processes.volatility.Sabr;
import org.aleator.processes.volatility.ShiftedSabr;

/** The models that have two schemes, because the first one's seeded paths must not change. */
public final class BetterSchemes {
  private BetterSchemes() {}

  /** Returns the same model under its least biased scheme, which is usually the process itself. */
  public static StochasticProcess of(StochasticProcess process) {
    if (process instanceof Sabr s) {
      return new ShiftedSabr(
          s.start(), s.volatility(), s.elasticity(), s.volOfVol(), s.correlation(), 0);
    } else if (process instanceof Ckls c) {
      return new AveragedCkls(c.start(), c.reversion(), c.mean(), c.volatility(), c.elasticity());
    }
    return process;
  }
}
