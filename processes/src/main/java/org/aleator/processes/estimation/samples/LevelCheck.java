package org.aleator.processes.estimation.samples;

import java.util.List;

/** Notices a path whose steps are in proportion to its level, as a price's are. */
public final class LevelCheck {
  /**
   * For steps of one size the deviance has mean -m and a variance of at most 8 m, for some m that
   * depends on the path. Whatever m is, this limit is then over 3 standard deviations away.
   */
  private static final double LIMIT = 20;

  private LevelCheck() {}

  /**
   * Compares the normal likelihoods of one variance, and of one that grows as the level squared. It
   * uses second differences, which have short memory for every Hurst exponent.
   */
  public static List<String> warnings(double[] path) {
    int n = path.length - 2;
    double plain = 0;
    double relative = 0;
    double logLevels = 0;
    for (int t = 1; t <= n; t++) {
      if (path[t - 1] <= 0 || path[t] <= 0 || path[t + 1] <= 0) {
        return List.of();
      }
      double bend = path[t + 1] - 2 * path[t] + path[t - 1];
      double level = (path[t - 1] + path[t] + path[t + 1]) / 3;
      plain += bend * bend;
      relative += bend * bend / (level * level);
      logLevels += Math.log(level);
    }
    return n * Math.log(plain / relative) - 2 * logLevels > LIMIT
        ? List.of("the steps grow with the level, as those of prices do, so the estimates and error"
            + " bars are off; fit the logarithms")
        : List.of();
  }
}
