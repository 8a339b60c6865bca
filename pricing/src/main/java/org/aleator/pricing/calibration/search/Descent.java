package org.aleator.pricing.calibration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.AbstractOptimizationProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.AbstractEvaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * One run of Hipparchus's Levenberg-Marquardt method from one start, kept within bounds.
 *
 * <p>A trial point is moved back inside the bounds, and a parameter that presses against its bound
 * loses its column of the Jacobian. The method scales parameters by their effect, which would throw
 * a weak one to a bound in the first step. So the Jacobian gets extra rows that damp each step in
 * proportion to the error, and fade as the run goes on.
 */
final class Descent {
  /** An error this small, as a share of the volatility, is as good as the prices. */
  private static final double EXACT = 2e-7;

  /** The run ends when {@link #WINDOW} steps together gain less than this. */
  private static final double LEAST_GAIN = 1e-6;

  private static final int WINDOW = 5;
  private static final double FIRST_DAMPING = 0.5;
  private static final double DAMPING_DECAY = 0.6;

  /** The error at a point that the model refuses. No real one is as large. */
  private static final double REFUSED = 1e150;

  private final Residuals residuals;
  private final List<SearchAxis> axes;
  private final List<Double> costs = new ArrayList<>();
  private Residuals.Point best;
  private @Nullable String refusal;
  private int stepOfRefusal;
  private @Nullable String failure;

  /**
   * Runs the search.
   *
   * @throws IllegalArgumentException if the model refuses the start
   */
  Descent(Residuals residuals, double[] start, int mostSteps) {
    this.residuals = residuals;
    axes = residuals.axes();
    best = residuals.at(start);
    if (axes.isEmpty() || best.cost() <= EXACT) {
      return;
    }
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-6)
          .withRankingThreshold(1e-24)
          .optimize(new Problem(mostSteps));
      if (refusal != null && costs.size() - stepOfRefusal < 2 && best.cost() > EXACT) {
        failure = "it stopped next to parameter values that the model cannot price: " + refusal;
      } else if (best.cost() > EXACT && isFlat()) {
        failure = "at its last point, no parameter has any effect on the model's volatilities";
      }
    } catch (MathIllegalStateException e) {
      failure = "it was still moving after " + costs.size() + " steps";
    } catch (IllegalArgumentException e) {
      failure =
          "the model cannot price the parameter values around its last point: " + e.getMessage();
    }
  }

  Residuals.Point best() {
    return best;
  }

  /** Returns why the run did not converge, or null if it did. */
  @Nullable
  String failure() {
    return failure;
  }

  private boolean isFlat() {
    return IntStream.range(0, axes.size())
        .allMatch(j -> Arrays.stream(best.slopes(j)).allMatch(slope -> slope == 0));
  }

  private boolean hasSettled(double cost) {
    costs.add(cost);
    int steps = costs.size();
    return cost <= EXACT || (steps > WINDOW && costs.get(steps - 1 - WINDOW) - cost < LEAST_GAIN);
  }

  private final class Problem extends AbstractOptimizationProblem<Evaluation>
      implements LeastSquaresProblem {
    Problem(int mostSteps) {
      super(10 * mostSteps, mostSteps, (step, before, after) -> hasSettled(after.getCost()));
    }

    @Override
    public RealVector getStart() {
      return new ArrayRealVector(best.coordinates());
    }

    @Override
    public int getObservationSize() {
      return residuals.size() + axes.size();
    }

    @Override
    public int getParameterSize() {
      return axes.size();
    }

    @Override
    public Evaluation evaluate(RealVector trial) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the calibration was interrupted");
      }
      double[] at = new double[axes.size()];
      Arrays.setAll(at, j -> axes.get(j).clamp(trial.getEntry(j)));
      try {
        Residuals.Point point = Arrays.equals(at, best.coordinates()) ? best : residuals.at(at);
        best = point.cost() < best.cost() ? point : best;
        return new Trial(at, point);
      } catch (IllegalArgumentException e) {
        refusal = e.getMessage();
        stepOfRefusal = costs.size();
        return new Trial(at, null);
      }
    }
  }

  /** A point, whose Jacobian is only computed if the method moves there. */
  private final class Trial extends AbstractEvaluation {
    private final double[] at;
    private final Residuals.@Nullable Point point;

    Trial(double[] at, Residuals.@Nullable Point point) {
      super(residuals.size() + axes.size());
      this.at = at;
      this.point = point;
    }

    @Override
    public RealVector getPoint() {
      return new ArrayRealVector(at);
    }

    /** Hipparchus's residuals are the target less the model. */
    @Override
    public RealVector getResiduals() {
      double[] errors = point == null ? new double[] {REFUSED} : point.errors();
      return new ArrayRealVector(Arrays.copyOf(errors, residuals.size() + axes.size()), false)
          .mapMultiplyToSelf(-1);
    }

    @Override
    public RealMatrix getJacobian() {
      Residuals.Point here = Objects.requireNonNull(point);
      double damping = FIRST_DAMPING * Math.pow(DAMPING_DECAY, costs.size()) * here.cost();
      double[][] rows = new double[residuals.size() + axes.size()][axes.size()];
      for (int j = 0; j < axes.size(); j++) {
        double[] slopes = here.slopes(j);
        double gradient = 0;
        for (int i = 0; i < slopes.length; i++) {
          gradient += slopes[i] * here.errors()[i];
        }
        boolean presses = gradient > 0 ? at[j] <= axes.get(j).lower : at[j] >= axes.get(j).upper;
        for (int i = 0; i < slopes.length && !presses; i++) {
          rows[i][j] = slopes[i];
        }
        rows[slopes.length + j][j] = damping;
      }
      return new Array2DRowRealMatrix(rows, false);
    }
  }
}
