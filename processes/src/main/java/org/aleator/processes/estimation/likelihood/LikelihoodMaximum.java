package org.aleator.processes.estimation.likelihood;

import static org.aleator.processes.estimation.samples.Intervals.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Where a {@link LikelihoodSearch} ended, and the uncertainty of any function of that point.
 *
 * <p>The covariance is the inverse of the information. If that fails, the coordinates on a bound
 * are held fixed, and a function of those alone has an infinite error. If it still fails, every
 * error is infinite. {@link #warnings} reports both.
 */
public final class LikelihoodMaximum {
  private final List<Unknown> unknowns;
  private final double[] point;
  private final double value;
  private final boolean converged;
  private final FiniteDifferences differences;

  /** All zeros if the likelihood has no peak here. */
  private final RealMatrix covariance;

  private LikelihoodMaximum(
      List<Unknown> unknowns,
      double[] point,
      double value,
      boolean converged,
      FiniteDifferences differences,
      RealMatrix covariance) {
    this.unknowns = unknowns;
    this.point = point;
    this.value = value;
    this.converged = converged;
    this.differences = differences;
    this.covariance = covariance;
  }

  static LikelihoodMaximum at(
      List<Unknown> unknowns,
      double[] point,
      double value,
      boolean converged,
      Slopes slopes,
      FiniteDifferences differences) {
    differences.adapt(slopes);
    boolean[] held = new boolean[point.length];
    Curvature curvature = new Curvature(slopes.information(), held);
    if (!curvature.isPeak()) {
      for (int i = 0; i < held.length; i++) {
        held[i] = isOnBound(unknowns.get(i), point[i]);
      }
      curvature = new Curvature(slopes.information(), held);
    }
    RealMatrix root = curvature.inverseRoot().scalarMultiply(curvature.isPeak() ? 1 : 0);
    return new LikelihoodMaximum(
        unknowns, point, value, converged, differences, root.transposeMultiply(root));
  }

  /** Returns the coordinates, in the order of the unknowns. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the log-likelihood there. */
  public double logLikelihood() {
    return value;
  }

  /** Returns whether no step within the bounds would gain more than rounding. */
  public boolean converged() {
    return converged;
  }

  /** Returns whether a coordinate ended on one of its bounds. */
  public boolean isOnBound(int i) {
    return isOnBound(unknowns.get(i), point[i]);
  }

  /**
   * Returns this maximum with White's sandwich covariance, which holds for a quasi-likelihood too.
   *
   * @param terms gives the log-likelihood of each observation, given those before it
   */
  public LikelihoodMaximum withSandwich(UnaryOperator<double[]> terms) {
    double[][] scores = differences.jacobian(terms, point);
    double[][] products = new double[point.length][point.length];
    for (int i = 0; i < point.length; i++) {
      double[] score = scores[i];
      Arrays.setAll(products[i], j -> SeriesArithmetic.dot(score, scores[j]));
    }
    return withSandwich(products);
  }

  /** The same, from the sum over the observations of the outer products of their gradients. */
  public LikelihoodMaximum withSandwich(double[][] scoreProducts) {
    RealMatrix sandwich =
        covariance.multiply(MatrixUtils.createRealMatrix(scoreProducts)).multiply(covariance);
    return new LikelihoodMaximum(unknowns, point, value, converged, differences, sandwich);
  }

  /** Returns the standard error of a function of the coordinates, by the delta method. */
  public double standardError(ToDoubleFunction<double[]> function) {
    double[] gradient = Arrays.stream(
            differences.jacobian(x -> new double[] {function.applyAsDouble(x)}, point))
        .mapToDouble(row -> row[0])
        .toArray();
    double variance = SeriesArithmetic.dot(gradient, covariance.operate(gradient));
    return variance > 0 ? Math.sqrt(variance) : Double.POSITIVE_INFINITY;
  }

  /** Returns a function of the coordinates, with a symmetric interval. */
  public Parameter symmetric(ToDoubleFunction<double[]> function) {
    return within(function, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns a function of the coordinates, with a symmetric interval cut to its range. */
  public Parameter within(ToDoubleFunction<double[]> function, double lowest, double highest) {
    double estimate = function.applyAsDouble(point);
    double error = standardError(function);
    return new Parameter(
        estimate,
        error,
        Math.max(lowest, estimate - Z * error),
        Math.min(highest, estimate + Z * error));
  }

  /** Returns a positive function, with an interval that is symmetric in its logarithm. */
  public Parameter positive(ToDoubleFunction<double[]> function) {
    double estimate = function.applyAsDouble(point);
    double error = standardError(function);
    double factor = StrictMath.exp(Z * error / estimate);
    return estimate > 0
        ? new Parameter(estimate, error, estimate / factor, estimate * factor)
        : within(function, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns a probability, with an interval that is symmetric in its log odds. */
  public Parameter chance(ToDoubleFunction<double[]> function) {
    double estimate = function.applyAsDouble(point);
    double error = standardError(function);
    double against = (1 - estimate) / estimate;
    double factor = StrictMath.exp(Z * error / (estimate * (1 - estimate)));
    // Within an error of either end the log odds say nothing, though the chance is well bounded.
    return Math.min(estimate, 1 - estimate) > error
        ? new Parameter(estimate, error, 1 / (1 + against * factor), 1 / (1 + against / factor))
        : within(function, 0, 1);
  }

  /** Returns a sentence each for no convergence, no peak, and every coordinate on a bound. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!converged) {
      warnings.add("the search for the likelihood's maximum did not converge, so the estimates are"
          + " only the best that it found; fit a simpler model or a longer series");
    }
    if (covariance.getFrobeniusNorm() == 0) {
      warnings.add("the likelihood has no single peak at the estimates, so the series does not"
          + " determine them and they have no standard errors; fit a simpler model");
    }
    for (int i = 0; i < point.length; i++) {
      if (isOnBound(i)) {
        Unknown unknown = unknowns.get(i);
        warnings.add(unknown.name() + " ended on its "
            + (point[i] == unknown.lower() ? "lower" : "upper")
            + " bound, where standard errors and intervals are only a rough guide");
      }
    }
    return warnings;
  }

  private static boolean isOnBound(Unknown unknown, double value) {
    return value == unknown.lower() || value == unknown.upper();
  }
}
