package org.aleator.pricing.lattices;

import java.util.Arrays;
import org.aleator.numerics.functions.StandardNormal;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The price at which a put is exercised, as ln(price / strike) against the time left.
 *
 * <p>It follows Andersen, Lake and Offengelden (2016, "High-performance American option pricing"):
 * a Chebyshev interpolant that meets the integral equation for a delta of -1 at each node. Ours is
 * in the fourth root of time, which flattens the singularity at maturity further than their square
 * root, and is solved by Newton's method, since their iteration on this equation diverges when the
 * drift outweighs the volatility.
 */
final class ExerciseBoundary {
  /** Which edge of the region of exercise this is. */
  enum Side {
    UPPER,
    LOWER
  }

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int GUESS_POINTS = 12;
  private static final int MAX_ITERATIONS = 30;

  /** After so many of its time constants a boundary has reached that of the perpetual option. */
  private static final double SETTLED = 25;

  private final EquivalentPut put;

  /** 1 if the option is held above the boundary, and -1 if below. */
  private final double sign;

  /** The boundary at maturity. */
  private final double start;

  /** Whether interest and dividends are equal there. If not, it is the strike. */
  private final boolean startsInBalance;

  private final double settlingTime;
  private double horizon;

  /** The fourth roots of the nodes' times over the horizon, from 0 to 1. */
  private double[] nodes = {};

  /** How far the boundary has moved from its start at each node. */
  private double[] moves = {};

  ExerciseBoundary(EquivalentPut put, Side side) {
    this.put = put;
    sign = side == Side.UPPER ? 1 : -1;
    startsInBalance = side == Side.LOWER || put.dividend() > put.rate();
    start = startsInBalance ? Math.log(put.rate() / put.dividend()) : 0;
    double decay = put.rate() + Math.pow(put.logDrift() / put.volatility(), 2) / 2;
    boolean settles = decay > 0 && (put.rate() > 0 || put.logDrift() > 0);
    settlingTime = settles ? SETTLED / decay : Double.POSITIVE_INFINITY;
  }

  /** Returns 1 - (1 - t²)⁴. As a variable of integration, t is smooth at both ends of the wait. */
  static double shareWaited(double t) {
    double w = 1 - t * t;
    return t * t * (1 + w) * (1 + w * w);
  }

  static double shareWaitedSlope(double t) {
    double w = 1 - t * t;
    return 8 * t * w * w * w;
  }

  /** Returns the solved boundary with this much time left. */
  double at(double time) {
    double[] weights = new double[nodes.length];
    return start + interpolate(Math.min(1, Math.sqrt(Math.sqrt(time / horizon))), weights);
  }

  /** Returns a rough boundary, which needs no solution. */
  double guess(double time) {
    return start + guessMove(Math.min(time, settlingTime));
  }

  /** Finds the boundary up to a time, and returns whether that succeeded. */
  boolean solve(double time, int count) {
    horizon = Math.min(time, settlingTime);
    nodes = new double[count + 1];
    moves = new double[count + 1];
    for (int i = 1; i <= count; i++) {
      nodes[i] = Math.pow(Math.sin(Math.PI / 2 * i / count), 2);
      moves[i] = guessMove(timeOf(i));
    }
    GaussIntegrator rule = RULES.legendre(count + count / 2);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[][] jacobian = new double[count][count];
      double[] residuals = new double[count];
      for (int i = 1; i <= count; i++) {
        residuals[i - 1] = equation(i, rule, jacobian[i - 1]);
      }
      DecompositionSolver solver =
          new LUDecomposition(MatrixUtils.createRealMatrix(jacobian), 1e-300).getSolver();
      if (!solver.isNonSingular() || !Arrays.stream(residuals).allMatch(Double::isFinite)) {
        return false;
      }
      double[] steps = solver.solve(new ArrayRealVector(residuals)).toArray();
      double largest = 0;
      for (int i = 1; i <= count; i++) {
        double most = put.volatility() * Math.sqrt(timeOf(i)) / 2;
        moves[i] -= Math.max(-most, Math.min(most, steps[i - 1]));
        largest = Math.max(largest, Math.abs(steps[i - 1]));
      }
      // The error after a step is about the square of the step.
      if (largest <= 1e-7 * Math.abs(moves[count])) {
        return true;
      }
    }
    return false;
  }

  private double timeOf(int node) {
    return horizon * Math.pow(nodes[node], 4);
  }

  /** Solves the equation at one time, for a boundary that moves with the square root of time. */
  private double guessMove(double time) {
    GaussIntegrator rule = RULES.legendre(GUESS_POINTS);
    double near = 0;
    double deviation = put.volatility() * Math.sqrt(time);
    double far = Double.POSITIVE_INFINITY;
    if (sign > 0 && put.hasTwoBoundaries()) {
      // Stop just past the lower boundary, beyond which there may be no root.
      double gap = Math.log(put.dividend() / put.rate());
      far = Math.max(0.7 * gap, gap - 0.6 * deviation);
    }
    double distance = Math.min(deviation / 8, far / 2);
    for (int trial = 0; trial < 30 && far - near > 0.02 * distance; trial++) {
      double move = -sign * distance;
      Pasting pasting = new Pasting(time, move);
      for (int k = 0; k < GUESS_POINTS; k++) {
        double t = (1 + rule.getPoint(k)) / 2;
        pasting.add(t, rule.getWeight(k) / 2, move * Math.pow(1 - t * t, 2));
      }
      if (sign * pasting.residual > 0) {
        near = distance;
      } else {
        far = distance;
      }
      distance = Math.min(1.5 * near + distance / 2, (near + far) / 2);
    }
    return -sign * distance;
  }

  /** Returns a node's residual and fills in its derivatives, all over the largest of those. */
  private double equation(int node, GaussIntegrator rule, double[] derivatives) {
    Pasting pasting = new Pasting(timeOf(node), moves[node]);
    double[] weights = new double[nodes.length];
    for (int k = 0; k < rule.getNumberOfPoints(); k++) {
      double t = (1 + rule.getPoint(k)) / 2;
      double later = interpolate(nodes[node] * (1 - t * t), weights);
      double slope = pasting.add(t, rule.getWeight(k) / 2, later);
      for (int j = 1; j < nodes.length; j++) {
        derivatives[j - 1] += slope * weights[j];
      }
    }
    derivatives[node - 1] += pasting.slope;
    double scale = Arrays.stream(derivatives).map(Math::abs).max().orElseThrow();
    Arrays.setAll(derivatives, j -> derivatives[j] / scale);
    return pasting.residual / scale;
  }

  /** Returns the move at a point by the barycentric formula, and fills in each node's weight. */
  private double interpolate(double point, double[] weights) {
    int last = nodes.length - 1;
    double total = 0;
    for (int j = 0; j <= last; j++) {
      double gap = point == nodes[j] ? 1e-200 : point - nodes[j];
      weights[j] = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == last ? 0.5 : 1) / gap;
      total += weights[j];
    }
    double scale = 1 / total;
    double value = 0;
    for (int j = 0; j <= last; j++) {
      weights[j] *= scale;
      value += weights[j] * moves[j];
    }
    return value;
  }

  /**
   * Sums 1 + delta at a trial point of the boundary. It is the delta of the put less its payoff: a
   * European call, plus the dividends less interest that are earned while the put is held.
   */
  private final class Pasting {
    private final double time;
    private final double move;
    private double residual;

    /** The residual's derivative in the trial point. */
    private double slope;

    Pasting(double time, double move) {
      this.time = time;
      this.move = move;
      if (sign > 0) {
        double deviation = put.volatility() * Math.sqrt(time);
        double d = (start + move + put.logDrift() * time) / deviation + deviation;
        double carry = Math.exp(-put.dividend() * time);
        residual = carry * StandardNormal.cumulative(d);
        slope = carry * StandardNormal.density(d) / deviation;
      }
    }

    /** Adds a point of the integral, and returns its derivative in the boundary's move there. */
    double add(double t, double weight, double laterMove) {
      double wait = time * shareWaited(t);
      double deviation = put.volatility() * Math.sqrt(wait);
      double d = (move - laterMove + put.logDrift() * wait) / deviation + deviation;
      double scale = weight * time * shareWaitedSlope(t) * Math.exp(-put.dividend() * wait);
      double density = sign * scale * StandardNormal.density(d) / deviation;
      double interest = put.rate() * Math.exp(-start - laterMove);
      double net =
          startsInBalance ? -put.dividend() * Math.expm1(-laterMove) : put.dividend() - interest;
      residual += scale * put.dividend() * StandardNormal.cumulative(sign * d) + density * net;
      double inGap = density * (put.dividend() - net * d / deviation);
      slope += inGap;
      return density * interest - inGap;
    }
  }
}
