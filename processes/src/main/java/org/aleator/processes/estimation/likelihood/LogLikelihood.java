package org.aleator.processes.estimation.likelihood;

/** A smooth log-likelihood. A lambda will do; override {@link #slopes} for speed. */
@FunctionalInterface
public interface LogLikelihood {
  /** Returns the value at a point, or NaN where the model does not exist. */
  double at(double[] point);

  /**
   * Returns the derivatives at a point, by default from finite differences.
   *
   * @param differences takes them, for a likelihood that has no formulas
   */
  default Slopes slopes(double[] point, FiniteDifferences differences) {
    return differences.slopes(this, point);
  }
}
