package org.aleator.processes.estimation;

import java.util.List;

/**
 * The line that gives a reverting series' expected change: drift - pull (level - centre). The
 * centre is the level at which the errors of drift and pull are uncorrelated.
 */
record Reversion(
    int steps, double centre, double drift, double driftError, double pull, double pullError) {

  double driftAt(double level) {
    return drift - pull * (level - centre);
  }

  /** Returns the rate of reversion per unit of time. */
  Parameter rate(StepRule rule, double dt) {
    return new Parameter(
        rule.rate(pull) / dt,
        rule.rateSlope(pull) * pullError / dt,
        rule.rate(pullBound(-Parameter.Z)) / dt,
        rule.rate(pullBound(Parameter.Z)) / dt);
  }

  /** Returns the level that the series reverts to. */
  Parameter mean() {
    if (pull == 0) {
      // Whole numbers can cancel exactly. No level then fits better than another.
      double unbounded = Double.POSITIVE_INFINITY;
      return new Parameter(centre, unbounded, -unbounded, unbounded);
    }
    double offset = drift / pull;
    double error = Math.hypot(driftError, offset * pullError) / Math.abs(pull);
    // An overestimated pull narrows the interval, so a cautious one sets its width.
    double widened =
        reverts() ? error * pull / pullBound(-2 * pullError / pull) : Double.POSITIVE_INFINITY;
    Parameter interval = Parameter.symmetric(centre + offset, widened);
    return new Parameter(centre + offset, error, interval.lower(), interval.upper());
  }

  List<String> warnings() {
    return reverts()
        ? List.of()
        : List.of(
            "the series shows no clear reversion to a mean, so the rate of reversion tends to"
                + " come out too high and the mean is not determined; a longer span of time would help");
  }

  private boolean reverts() {
    return pullBound(-Parameter.Z) > 0;
  }

  /** Returns the true pull that would leave the estimate z deviations below what is expected. */
  private double pullBound(double z) {
    double bound = pull + z * pullError;
    for (int i = 0; i < 50; i++) {
      double bias = bias(Math.max(0, Math.min(1, bound)));
      // A free walk's t statistic has a bias of 1.53 and a standard deviation of 0.84.
      bound = pull + (z * (1 - 0.1 * bias) - bias) * pullError;
    }
    return bound;
  }

  /**
   * Returns the mean of the pull's t statistic. A series seems to revert to its own average even
   * when it wanders freely, by the standard error times the series' memory: the sum over lags k of
   * (1 - pull)^(k - 1) (1 - k/n). The standard error is the usual one for this pull, or the
   * observed one where a distant start has made that smaller. For a free walk the result is then
   * the mean of Dickey and Fuller's distribution.
   */
  private double bias(double truePull) {
    double span = truePull * steps;
    double memory =
        span < 1e-4 ? steps / 2.0 : (1 - (1 - Math.pow(1 - truePull, steps)) / span) / truePull;
    return memory * Math.min(pullError, Math.sqrt(2 * span + 3.06 * 3.06) / steps);
  }
}
