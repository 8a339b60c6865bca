package org.aleator.processes.timeseries;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/** The history and the errors that {@link ContinuedGarch} and {@link ContinuedEgarch} share. */
final class RecentReturns {
  private RecentReturns() {}

  static void check(
      double mean, double degreesOfFreedom, List<Double> pastReturns, List<Double> pastVariances) {
    Require.finite("mean", mean);
    Require.nonNegative("degreesOfFreedom", degreesOfFreedom);
    if (degreesOfFreedom > 0 && degreesOfFreedom <= 2) {
      throw new IllegalArgumentException("t errors have no variance with degreesOfFreedom "
          + Require.plain(degreesOfFreedom) + "; use more than 2, or 0 for normal errors");
    }
    pastVariances.forEach(variance -> Require.positive("each of pastVariances", variance));
    Require.count("the length of pastReturns", pastReturns.size(), 1, LagCoefficients.MAX_ORDER);
    Require.check(
        pastVariances.size() == pastReturns.size(),
        "the length of pastVariances",
        "equal that of pastReturns, " + pastReturns.size(),
        pastVariances.size());
  }

  /** Returns the value so many steps before time 0. The oldest stands for all earlier ones. */
  static double before(List<Double> past, int steps) {
    return past.get(Math.max(0, past.size() - 1 - steps));
  }

  /** Draws errors of variance 1 into all but the first place. */
  static void drawErrors(Draws draws, double degreesOfFreedom, double[] errors) {
    draws.gaussians(errors, 1, errors.length);
    for (int i = 1; degreesOfFreedom > 0 && i < errors.length; i++) {
      errors[i] *= Math.sqrt((degreesOfFreedom / 2 - 1) / draws.gamma(degreesOfFreedom / 2));
    }
  }
}
