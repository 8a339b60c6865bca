package org.aleator.processes.estimation;

import org.aleator.processes.estimation.reversion.ReversionLine;

/**
 * How a rate of reversion, theta, acts over one time step. The two rules differ by about half of
 * theta dt, so the choice matters only for coarse steps.
 *
 * <pre>{@code
 * FouFit fit = FouFit.of(eulerPath, 0.01, StepRule.EULER);
 * }</pre>
 */
public enum StepRule {
  /** The distance to the mean shrinks by the factor exp(-theta dt), as in continuous time. */
  EXPONENTIAL,
  /** It shrinks by the factor 1 - theta dt, as in a simulation by Euler's scheme. */
  EULER;

  /** Returns theta dt for a step that removes the share {@code pull} of the distance. */
  double rate(double pull) {
    return this == EULER ? pull : ReversionLine.exponentialRate(pull);
  }

  double rateSlope(double pull) {
    return this == EULER ? 1 : 1 / (1 - pull);
  }

  /** Returns ln of the factor by which reversion within a step damps that step's noise. */
  double logDamping(double pull) {
    return this == EULER || pull == 0 ? 0 : Math.log(pull * (2 - pull) / (2 * rate(pull))) / 2;
  }

  /** Returns the standard error of {@link #logDamping}. */
  double dampingError(ReversionLine reversion) {
    double pull = reversion.pull();
    double shift = 1e-6;
    return (logDamping(pull - shift) - logDamping(pull)) / shift * reversion.pullError();
  }

  /** Refuses a pull that no rate can produce. */
  void check(double pull) {
    if (this == EXPONENTIAL && pull >= 1) {
      throw new IllegalArgumentException(
          "each value is uncorrelated or negatively correlated with the one before, so"
              + " any reversion is faster than the sampling; give a path, sampled more often");
    }
  }
}
