package org.aleator.numerics.minima;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Minimises a function of one variable, by Hipparchus's implementation of Brent's method. */
public final class IntervalSearch {
  /** The least that Hipparchus allows, so that the absolute tolerance decides. */
  private static final double RELATIVE_TOLERANCE = 2 * Math.ulp(1.0);

  private IntervalSearch() {}

  /** Returns a local minimum in [lowest, highest] that is no worse than {@code start}. */
  public static double minimise(
      DoubleUnaryOperator f, double lowest, double start, double highest, double tolerance) {
    return new BrentOptimizer(RELATIVE_TOLERANCE, tolerance)
        .optimize(
            new UnivariateObjectiveFunction(x -> {
              double value = f.applyAsDouble(x);
              // Hipparchus would report a NaN as the best value.
              return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
            }),
            new SearchInterval(lowest, highest, start),
            GoalType.MINIMIZE,
            MaxEval.unlimited())
        .getPoint();
  }
}
