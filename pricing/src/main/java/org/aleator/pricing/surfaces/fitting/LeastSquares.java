package org.aleator.pricing.surfaces.fitting;

import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/** Minimises a sum of squares by Hipparchus's Levenberg-Marquardt, with differences for slopes. */
final class LeastSquares implements ValueAndJacobianFunction {
  private static final double STEP = 1e-7;

  /** A search has converged when its steps change the sum by less than this share. */
  private static final double TOLERANCE = 1e-9;

  /** It has also converged below this sum, which is far less than any quote can tell. */
  private static final double EXACT = 1e-20;

  private static final int ROUND = 200;
  private static final int MOST_ROUNDS = 50;

  /** A hundred-thousandth of a volatility point. */
  private static final double LEAST_GAIN = 1e-7;

  /** The best point that a search met. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Minimum(double[] point, double sum, boolean converged) {}

  private final UnaryOperator<double[]> residuals;
  private Minimum best;

  private LeastSquares(UnaryOperator<double[]> residuals, double[] start) {
    this.residuals = residuals;
    best = new Minimum(start, Double.POSITIVE_INFINITY, false);
  }

  /**
   * Minimises errors in volatility. Noisy quotes leave long, all but level valleys, so the search
   * has also converged once a whole round of iterations barely lowers the root of the sum.
   */
  static Minimum settle(UnaryOperator<double[]> errors, double[] start) {
    Minimum best = minimise(errors, start, ROUND);
    for (int round = 1; round < MOST_ROUNDS && !best.converged; round++) {
      Minimum next = minimise(errors, best.point, ROUND);
      boolean level = Math.sqrt(best.sum) - Math.sqrt(next.sum) < LEAST_GAIN;
      best = new Minimum(next.point, next.sum, next.converged || level);
    }
    return best;
  }

  static Minimum minimise(UnaryOperator<double[]> residuals, double[] start, int iterations) {
    LeastSquares search = new LeastSquares(residuals, start);
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.3)
          .withCostRelativeTolerance(TOLERANCE)
          .optimize(new LeastSquaresBuilder()
              .model(search)
              .lazyEvaluation(true)
              .start(start)
              .target(new double[residuals.apply(start).length])
              .checker((iteration, previous, current) -> search.best.sum < EXACT)
              .maxIterations(iterations)
              .maxEvaluations(Integer.MAX_VALUE)
              .build());
      return new Minimum(search.best.point, search.best.sum, Double.isFinite(search.best.sum));
    } catch (MathIllegalStateException outOfIterations) {
      return search.best;
    }
  }

  /** Maps any number into a range, so that a search can reach its ends but not pass them. */
  static double bounded(double free, double low, double high) {
    return Math.min(high, low + (high - low) * (1 + StrictMath.sin(free)) / 2);
  }

  /** Undoes {@link #bounded}, but stays off the ends, which a search could not leave. */
  static double free(double value, double low, double high) {
    double sine = 2 * (value - low) / (high - low) - 1;
    return StrictMath.asin(Math.max(-1 + 1e-7, Math.min(1 - 1e-7, sine)));
  }

  @Override
  public RealVector computeValue(double[] point) {
    double[] values = residuals.apply(point);
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    if (sum < best.sum) {
      best = new Minimum(point.clone(), sum, false);
    }
    return new ArrayRealVector(values, false);
  }

  @Override
  public RealMatrix computeJacobian(double[] point) {
    double[] values = residuals.apply(point);
    double[][] slopes = new double[values.length][point.length];
    for (int column = 0; column < point.length; column++) {
      double[] moved = point.clone();
      moved[column] += STEP;
      double[] changed = residuals.apply(moved);
      for (int row = 0; row < values.length; row++) {
        slopes[row][column] = (changed[row] - values[row]) / STEP;
      }
    }
    return new Array2DRowRealMatrix(slopes, false);
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
  }
}
