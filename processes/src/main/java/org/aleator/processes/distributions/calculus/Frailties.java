package org.aleator.processes.distributions.calculus;

import org.aleator.numerics.functions.Logs;
import org.aleator.processes.Draws;

/** The positive variables that Archimedean copulas share between their values, as logarithms. */
public final class Frailties {
  private Frailties() {}

  /** Kanter's form of the positive stable law with the Laplace transform exp(-s^alpha). */
  public static double logStable(double alpha, Draws draws) {
    double angle = Math.PI * draws.uniform();
    return Math.log(Math.sin(alpha * angle))
        - Math.log(Math.sin(angle)) / alpha
        + (1 - alpha) / alpha * Math.log(Math.sin((1 - alpha) * angle) / draws.exponential());
  }

  /**
   * The law with the Laplace transform exp(-size((1 + s)^alpha - 1)), in time proportional to the
   * size. It is cut into pieces of size 1 or less, so that rejection keeps at least 1/e of them.
   */
  public static double logTiltedStable(double alpha, double logSize, Draws draws) {
    int pieces = (int) Math.exp(logSize) + 1;
    double logScale = (logSize - Math.log(pieces)) / alpha;
    double total = Double.NEGATIVE_INFINITY;
    while (pieces > 0) {
      double piece = logScale + logStable(alpha, draws);
      if (Math.exp(piece) < draws.exponential()) {
        total = Logs.sum(total, piece);
        pieces--;
      }
    }
    return total;
  }
}
