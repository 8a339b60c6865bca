package org.aleator.processes.estimation.diffusions;

import org.aleator.numerics.functions.Logs;

/** The density of one process's steps of one length. */
@FunctionalInterface
interface StepDensity {
  /** Returns its logarithm for a step that starts at {@code time}, or NaN where it is undefined. */
  double log(double time, double from, double to);

  /** Returns the normal law's log density at this distance from its mean. */
  static double normal(double distance, double variance) {
    return -Logs.ROOT_TWO_PI - (Math.log(variance) + distance * distance / variance) / 2;
  }
}
