package org.aleator.processes.estimation.reversion;

/**
 * The line that gives a reverting series' expected change: drift - pull (level - centre). The
 * centre is the level at which the errors of drift and pull are uncorrelated.
 */
public record ReversionLine(
    int steps, double centre, double drift, double driftError, double pull, double pullError) {

  /** Returns theta dt for a step of continuous time that removes this share of the distance. */
  public static double exponentialRate(double pull) {
    return -Math.log1p(-Math.min(1, pull));
  }

  public double driftAt(double level) {
    return drift - pull * (level - centre);
  }
}
