package org.aleator.processes.estimation;

import java.util.List;
import org.aleator.processes.estimation.reversion.ReversionLine;

/** The rate and the mean that a fitted line implies, with intervals that allow for its bias. */
final class ReversionEstimates {
  /**
   * The mean of the pull's t statistic for a free walk: that of Dickey and Fuller's (1979)
   * distribution with a constant, whose sign is the opposite.
   */
  private static final double FREE_WALK_BIAS = 1.53;

  /** n times the standard error that gives this bias, since a free walk's memory is n/2. */
  private static final double FREE_WALK_ERROR = 2 * FREE_WALK_BIAS;

  /** The statistic's standard deviation falls from 1 with no bias to 0.84 for a free walk. */
  private static final double NARROWING_PER_BIAS = 0.1;

  /** Below this many reversion times the memory's formula cancels, so its limit stands in. */
  private static final double NEGLIGIBLE_SPAN = 1e-4;

  /** The mean's interval assumes a pull that is lower by this many errors, over its t statistic. */
  private static final double CAUTION = 2;

  /** A bound and the bias at it depend on each other, so they are found by iteration. */
  private static final int BOUND_ITERATIONS = 50;

  private final ReversionLine line;
  private final double pull;
  private final double pullError;

  ReversionEstimates(ReversionLine line) {
    this.line = line;
    pull = line.pull();
    pullError = line.pullError();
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
    double centre = line.centre();
    if (pull == 0) {
      // Whole numbers can cancel exactly. No level then fits better than another.
      double unbounded = Double.POSITIVE_INFINITY;
      return new Parameter(centre, unbounded, -unbounded, unbounded);
    }
    double offset = line.drift() / pull;
    double error = Math.hypot(line.driftError(), offset * pullError) / Math.abs(pull);
    // An overestimated pull narrows the interval, so a cautious one sets its width.
    double widened = reverts()
        ? error * pull / pullBound(-CAUTION * pullError / pull)
        : Double.POSITIVE_INFINITY;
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
    for (int i = 0; i < BOUND_ITERATIONS; i++) {
      double bias = bias(Math.max(0, Math.min(1, bound)));
      bound = pull + (z * (1 - NARROWING_PER_BIAS * bias) - bias) * pullError;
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
    int steps = line.steps();
    double span = truePull * steps;
    double memory = span < NEGLIGIBLE_SPAN
        ? steps / 2.0
        : (1 - (1 - Math.pow(1 - truePull, steps)) / span) / truePull;
    return memory
        * Math.min(pullError, Math.sqrt(2 * span + FREE_WALK_ERROR * FREE_WALK_ERROR) / steps);
  }
}
