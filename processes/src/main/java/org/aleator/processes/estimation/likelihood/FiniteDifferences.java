package org.aleator.processes.estimation.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Derivatives of a log-likelihood by central differences that stay within the bounds. */
public final class FiniteDifferences {
  /** The length of a step, in standard errors with the other coordinates held. */
  private static final double PROBE = 0.005;

  private static final int MOST_SHORTENINGS = 8;

  private final List<Unknown> unknowns;
  private final double[] steps;

  FiniteDifferences(List<Unknown> unknowns) {
    this.unknowns = unknowns;
    steps = unknowns.stream().mapToDouble(u -> PROBE * u.roughError()).toArray();
  }

  /** Returns the derivatives from k² + k + 1 values, for k coordinates. */
  public Slopes slopes(LogLikelihood likelihood, double[] point) {
    Slopes slopes = fromValues(likelihood, point);
    for (int i = 0; i < MOST_SHORTENINGS && !slopes.areFinite(); i++) {
      Arrays.setAll(steps, j -> steps[j] / 8);
      slopes = fromValues(likelihood, point);
    }
    return slopes;
  }

  /** Returns in row i the derivatives of a function's values along coordinate i. */
  double[][] jacobian(UnaryOperator<double[]> function, double[] point) {
    double[][] rows = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      double[] above = moved(point, i, steps[i]);
      double[] below = moved(point, i, -steps[i]);
      double width = above[i] - below[i];
      double[] row = function.apply(above).clone();
      double[] lower = function.apply(below);
      Arrays.setAll(row, t -> (row[t] - lower[t]) / width);
      rows[i] = row;
    }
    return rows;
  }

  /** Sizes the next steps by the curvature just found. */
  void adapt(Slopes slopes) {
    for (int i = 0; i < steps.length; i++) {
      double error = 1 / Math.sqrt(Math.abs(slopes.information()[i][i]));
      steps[i] = PROBE * Math.min(error, 100 * unknowns.get(i).roughError());
    }
  }

  private Slopes fromValues(LogLikelihood likelihood, double[] point) {
    int size = point.length;
    double[] centre = new double[size];
    for (int i = 0; i < size; i++) {
      Unknown unknown = unknowns.get(i);
      steps[i] = Math.min(steps[i], (unknown.upper() - unknown.lower()) / 4);
      centre[i] =
          Math.max(unknown.lower() + steps[i], Math.min(unknown.upper() - steps[i], point[i]));
    }
    double here = likelihood.at(centre);
    double[] gradient = new double[size];
    double[] bends = new double[size];
    double[][] information = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] above = moved(centre, i, steps[i]);
      double[] below = moved(centre, i, -steps[i]);
      double up = likelihood.at(above);
      double down = likelihood.at(below);
      gradient[i] = (up - down) / (2 * steps[i]);
      bends[i] = 2 * here - up - down;
      information[i][i] = bends[i] / (steps[i] * steps[i]);
      for (int j = 0; j < i; j++) {
        double bend = 2 * here
            - likelihood.at(moved(above, j, steps[j]))
            - likelihood.at(moved(below, j, -steps[j]));
        information[i][j] = (bend - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
        information[j][i] = information[i][j];
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        gradient[i] -= information[i][j] * (point[j] - centre[j]);
      }
    }
    return new Slopes(gradient, information);
  }

  private double[] moved(double[] point, int i, double step) {
    double[] moved = point.clone();
    moved[i] = unknowns.get(i).clamp(point[i] + step);
    return moved;
  }
}
