package org.aleator.processes.schemes;

import org.aleator.processes.Draws;

/** Draws the time to a Hawkes process's next event, exactly (Dassios and Zhao, 2013). */
public final class HawkesWaits {
  private HawkesWaits() {}

  /**
   * Returns the earlier of a baseline event and an excited one, which may never come.
   *
   * @param excess how far the intensity is above the baseline at the start of the wait
   */
  public static double draw(double baseline, double decay, double excess, Draws draws) {
    double calm = draws.exponential() / baseline;
    double exponential = draws.exponential();
    double spent = decay * exponential / excess;
    if (spent < Double.MIN_NORMAL) {
      // The product has underflowed, and the excess does not fade during so short a wait.
      return Math.min(calm, exponential / excess);
    }
    return spent < 1 ? Math.min(calm, -StrictMath.log1p(-spent) / decay) : calm;
  }
}
