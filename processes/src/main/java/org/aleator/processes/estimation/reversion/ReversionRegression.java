package org.aleator.processes.estimation.reversion;

import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;

/**
 * A least-squares fit of a series' changes to its levels.
 *
 * @param reversion the fitted line
 * @param squares the weighted sum of squared residuals
 */
public record ReversionRegression(ReversionLine reversion, double squares) {
  public static ReversionRegression ordinary(LevelsAndChanges steps) {
    double[] x = steps.levels();
    double[] y = steps.changes();
    return of(
        steps,
        0,
        0,
        steps.count(),
        SeriesArithmetic.dot(x, x),
        SeriesArithmetic.dot(x, y),
        SeriesArithmetic.dot(y, y));
  }

  /**
   * Solves from the weighted sums of x, y, 1, xx, xy and yy, for centred levels x and changes y.
   */
  public static ReversionRegression of(
      LevelsAndChanges steps, double x, double y, double weight, double xx, double xy, double yy) {
    double spread = xx - x * x / weight;
    double together = xy - x * y / weight;
    double squares = yy - y * y / weight - together * together / spread;
    if (!(spread > 0 && squares > 1e-13 * yy)) {
      throw SeriesChecks.noiseless();
    }
    double variance = squares / (steps.count() - 2);
    ReversionLine reversion = new ReversionLine(
        steps.count(),
        steps.meanLevel() + x / weight,
        steps.meanChange() + y / weight,
        Math.sqrt(variance / weight),
        -together / spread,
        Math.sqrt(variance / spread));
    return new ReversionRegression(reversion, squares);
  }

  /** Returns the standard deviation of one step's noise. */
  public double noise() {
    return Math.sqrt(squares / (reversion.steps() - 2));
  }
}
