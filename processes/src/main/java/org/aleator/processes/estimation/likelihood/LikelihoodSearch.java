package org.aleator.processes.estimation.likelihood;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.AbstractOptimizationProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.AbstractEvaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/**
 * Finds a local maximum of a log-likelihood within bounds.
 *
 * <pre>{@code
 * LikelihoodMaximum peak = LikelihoodSearch.maximise(
 *     x -> logDensity(values, x[0], x[1]),
 *     List.of(Unknown.free("mean", 0, 0.1), new Unknown("volatility", 1, 1e-6, 1e6, 0.1)));
 * Parameter volatility = peak.positive(x -> unit * x[1]);
 * }</pre>
 *
 * <p>It is Newton's method in the trust region of Hipparchus's Levenberg-Marquardt optimiser, which
 * is given a least-squares problem with the likelihood's gradient and curvature. A coordinate that
 * presses against its bound is held there. Standardise the data first, so that starts and bounds
 * need no unit.
 */
public final class LikelihoodSearch {
  private static final int ROUNDS = 4;
  private static final int EVALUATIONS_A_ROUND = 100;

  /** The square of a last step's length, in standard errors. */
  private static final double FINISHED = 1e-6;

  /** The same, where rounding in the likelihood stops the search sooner. */
  private static final double CLOSE_ENOUGH = 1e-3;

  /** The sum of squares at the start. It exceeds any gain, and resolves gains of 1e-8. */
  private static final double FIRST_SQUARES = 1e8;

  /** A step to a bound aims past it, so that it ends exactly on it. */
  private static final double OVERSHOOT = 1.1;

  private final LogLikelihood likelihood;
  private final List<Unknown> unknowns;
  private final FiniteDifferences differences;
  private final double first;
  private Position best;

  private LikelihoodSearch(LogLikelihood likelihood, List<Unknown> unknowns) {
    this.likelihood = likelihood;
    this.unknowns = List.copyOf(unknowns);
    differences = new FiniteDifferences(this.unknowns);
    double[] start = unknowns.stream().mapToDouble(u -> u.clamp(u.start())).toArray();
    first = likelihood.at(start);
    Slopes slopes = likelihood.slopes(start, differences);
    if (!Double.isFinite(first) || !slopes.areFinite()) {
      throw noStart();
    }
    best = new Position(start, first, slopes);
  }

  /**
   * Searches from the unknowns' starts. The result says whether it converged.
   *
   * @throws IllegalArgumentException if the likelihood is not finite at the start
   */
  public static LikelihoodMaximum maximise(LogLikelihood likelihood, List<Unknown> unknowns) {
    return new LikelihoodSearch(likelihood, unknowns).run();
  }

  /**
   * Searches from each start at which the likelihood is finite, and returns the highest end.
   *
   * @throws IllegalArgumentException if there is no such start
   */
  public static LikelihoodMaximum maximise(
      LogLikelihood likelihood, List<Unknown> unknowns, List<double[]> starts) {
    return starts.stream()
        .filter(start -> Double.isFinite(likelihood.at(start)))
        .map(start -> maximise(likelihood, Unknown.from(unknowns, start)))
        .reduce((best, next) ->
            next.logLikelihood() > best.logLikelihood() + CLOSE_ENOUGH ? next : best)
        .orElseThrow(LikelihoodSearch::noStart);
  }

  private static IllegalArgumentException noStart() {
    return new IllegalArgumentException("the model gives this series no likelihood at the first"
        + " guess of its parameters; look for outliers, or fit another model");
  }

  private LikelihoodMaximum run() {
    for (int round = 0; round < ROUNDS && best.remaining() > FINISHED; round++) {
      try {
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(1e-15)
            .withParameterRelativeTolerance(1e-14)
            .withOrthoTolerance(0)
            .optimize(new Problem());
      } catch (MathIllegalStateException stalled) {
        // The best point is kept, and judged by its own gradient.
      }
    }
    boolean converged = best.remaining() < CLOSE_ENOUGH;
    double[] point = best.point;
    double value = best.value;
    if (converged) {
      // The last step gains too little for the optimiser to see, but doubles the right digits.
      double[] last = clamped(best.getPoint().add(best.curvature.step(best.slopes.gradient())));
      double there = likelihood.at(last);
      if (there > value - FINISHED) {
        point = last;
        value = there;
      }
    }
    return LikelihoodMaximum.at(unknowns, point, value, converged, best.slopes, differences);
  }

  private double[] clamped(RealVector point) {
    double[] inside = point.toArray();
    Arrays.setAll(inside, i -> unknowns.get(i).clamp(inside[i]));
    return inside;
  }

  /**
   * Shapes Newton's step so that cutting it at the bounds does little harm, after Bertsekas (1982).
   * A coordinate whose own slope would carry it past a bound goes straight there, apart from the
   * others, and one that would leave from a bound is held.
   */
  private Curvature curvatureWithinBounds(double[] point, Slopes slopes) {
    double[] gradient = slopes.gradient();
    double[][] information =
        Arrays.stream(slopes.information()).map(double[]::clone).toArray(double[][]::new);
    boolean[] held = new boolean[point.length];
    for (int i = 0; i < point.length; i++) {
      double room = room(point, i, gradient[i]);
      held[i] = room == 0;
      if (room > 0 && room * Math.abs(information[i][i]) < Math.abs(gradient[i])) {
        for (int j = 0; j < point.length; j++) {
          information[i][j] = 0;
          information[j][i] = 0;
        }
        information[i][i] = Math.abs(gradient[i]) / (OVERSHOOT * room);
      }
    }
    double[] step = new Curvature(information, held).step(gradient).toArray();
    for (int i = 0; i < point.length; i++) {
      held[i] |= step[i] != 0 && room(point, i, step[i]) == 0;
    }
    return new Curvature(information, held);
  }

  /** Returns how far a coordinate may move in the direction of this sign. */
  private double room(double[] point, int i, double direction) {
    return direction > 0
        ? unknowns.get(i).upper() - point[i]
        : point[i] - unknowns.get(i).lower();
  }

  private final class Problem extends AbstractOptimizationProblem<LeastSquaresProblem.Evaluation>
      implements LeastSquaresProblem {
    Problem() {
      super(
          EVALUATIONS_A_ROUND,
          EVALUATIONS_A_ROUND,
          (iteration, previous, current) -> best.remaining() <= FINISHED);
    }

    @Override
    public RealVector getStart() {
      return best.getPoint();
    }

    @Override
    public int getObservationSize() {
      return unknowns.size();
    }

    @Override
    public int getParameterSize() {
      return unknowns.size();
    }

    @Override
    public Evaluation evaluate(RealVector proposal) {
      double[] point = clamped(proposal);
      if (Arrays.equals(point, best.point)) {
        return best;
      }
      double value = likelihood.at(point);
      if (value > best.value && Double.isFinite(value)) {
        differences.adapt(best.slopes);
        Slopes slopes = likelihood.slopes(point, differences);
        if (slopes.areFinite()) {
          best = new Position(point, value, slopes);
          return best;
        }
      }
      // The optimiser rejects a worse point by its cost alone, so it needs no slopes of its own.
      return new Position(
          point, value <= best.value ? value : Double.NEGATIVE_INFINITY, best.slopes);
    }
  }

  /** A point as least squares sees it: the Jacobian is a root of the information. */
  private final class Position extends AbstractEvaluation {
    private final double[] point;
    private final double value;
    private final Slopes slopes;
    private final Curvature curvature;

    Position(double[] point, double value, Slopes slopes) {
      super(point.length);
      this.point = point;
      this.value = value;
      this.slopes = slopes;
      curvature = curvatureWithinBounds(point, slopes);
    }

    /** Returns the square of the length of Newton's step, in standard errors. */
    double remaining() {
      RealVector residuals = getResiduals();
      return residuals.dotProduct(residuals);
    }

    @Override
    public RealVector getPoint() {
      return new ArrayRealVector(point);
    }

    @Override
    public RealMatrix getJacobian() {
      return curvature.root();
    }

    @Override
    public RealVector getResiduals() {
      return curvature.inverseRoot().operate(new ArrayRealVector(slopes.gradient()));
    }

    /** Its square falls by twice the gain in log-likelihood, and stays positive. */
    @Override
    public double getCost() {
      return Math.sqrt(FIRST_SQUARES) * StrictMath.exp((first - value) / FIRST_SQUARES);
    }
  }
}
