package org.aleator.processes.laws;

import java.util.function.IntPredicate;
import org.aleator.numerics.minima.IntervalSearch;
import org.aleator.processes.distributions.calculus.Roots;

/** Quantiles and modes that have no formula. */
final class LawSearches {
  private LawSearches() {}

  /** Returns the point with these probabilities below and above it, going by the smaller. */
  static double quantile(ContinuousLaw law, double below, double above) {
    if (below == 0 || above == 0) {
      return below == 0 ? law.getSupportLowerBound() : law.getSupportUpperBound();
    }
    return Roots.ofRising(
        x -> below < above
            ? Math.log(law.cumulativeProbability(x) / below)
            : Math.log(above / law.survivalProbability(x)),
        law.getSupportLowerBound(),
        law.getSupportUpperBound());
  }

  /** Returns the one peak of a density between two bounds, to about seven digits of its width. */
  static double mode(ContinuousLaw law, double low, double start, double high, double tolerance) {
    return IntervalSearch.minimise(x -> -law.logDensity(x), low, start, high, tolerance);
  }

  /**
   * Returns the least integer in a range that passes a test which all larger ones pass, or the
   * last.
   */
  static int first(IntPredicate test, int low, int high) {
    while (low < high) {
      int middle = (int) (((long) low + high) >> 1);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
