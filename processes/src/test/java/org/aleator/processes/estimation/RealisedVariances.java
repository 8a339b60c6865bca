package org.aleator.processes.estimation;

import java.util.random.RandomGenerator;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.volterra.RoughOu;

/** Simulates the daily realised variances of a price whose log variance is rough. */
public final class RealisedVariances {
  private RealisedVariances() {}

  /** Each return has the variance of its own moment of the day. */
  public static double[] of(
      RoughOu logVariance, int days, int returnsPerDay, RandomGenerator random) {
    double[] logs =
        logVariance.sample(TimeGrid.uniform(days / 252.0, days * returnsPerDay), random);
    Draws draws = Draws.of(random);
    double[] sums = new double[days];
    for (int t = 0; t < days * returnsPerDay; t++) {
      sums[t / returnsPerDay] +=
          Math.exp(logs[t + 1]) * Math.pow(draws.gaussian(), 2) / (252 * returnsPerDay);
    }
    return sums;
  }
}
