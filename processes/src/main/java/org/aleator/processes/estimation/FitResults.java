package org.aleator.processes.estimation;

/** What the implementations of {@link ProcessFit} share. */
final class FitResults {
  private FitResults() {}

  /** Returns a rate of reversion that a process can have. */
  static double reverting(Parameter reversion) {
    if (reversion.value() < 0) {
      throw new IllegalArgumentException("the series runs away from its mean (reversion is "
          + reversion.value() + "), which this process cannot do; fit a longer series, or a model"
          + " without reversion");
    }
    return reversion.value();
  }
}
