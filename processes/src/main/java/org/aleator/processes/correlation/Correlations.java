package org.aleator.processes.correlation;

import org.aleator.numerics.Require;

/** What the models of a correlation share. */
final class Correlations {
  private Correlations() {}

  static void check(String name, double correlation) {
    Require.check(Math.abs(correlation) < 1, name, "lie in (-1, 1)", correlation);
  }

  static double atanh(double correlation) {
    return (Math.log1p(correlation) - Math.log1p(-correlation)) / 2;
  }
}
