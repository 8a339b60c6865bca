package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.aleator.numerics.Require;
import org.aleator.pricing.montecarlo.tallies.Moments;

/** A conditional expectation, fitted by least squares as a polynomial in a few variables. */
final class StateRegression implements Serializable {
  private static final long serialVersionUID = 1;

  /** The degree is the highest, up to 4, that needs no more terms than this. */
  private static final int MOST_TERMS = 60;

  private static final int ROWS_PER_TERM = 8;

  /** Each variable's mean. */
  private final double[] centres;

  /** Each variable's reciprocal standard deviation, or 0 if it is constant. */
  private final double[] scales;

  /** For each term after the constant, the earlier term and the variable whose product it is. */
  private final int[][] terms;

  /** Each term's coefficient. */
  private final double[] coefficients;

  /** Fits the first rows of {@code targets[row]} to {@code variables[variable][row]}. */
  StateRegression(double[][] variables, double[] targets, int rows) {
    centres = new double[variables.length];
    scales = new double[variables.length];
    for (int i = 0; i < variables.length; i++) {
      Moments moments = Moments.of(new double[][] {variables[i]}, rows);
      centres[i] = moments.mean(0);
      scales[i] = moments.products(0, 0) > 0 ? Math.sqrt(rows / moments.products(0, 0)) : 0;
    }
    terms = terms(
        variables.length, Math.min(Math.max(MOST_TERMS, variables.length), rows / ROWS_PER_TERM));
    Require.memory("a regression on " + rows + " paths", 8.0 * terms.length * rows);
    double[][] columns = new double[terms.length + 1][];
    columns[0] = targets;
    for (int term = 0; term < terms.length; term++) {
      int parent = terms[term][0];
      int variable = terms[term][1];
      double[] column = new double[rows];
      for (int row = 0; row < rows; row++) {
        column[row] = (parent == 0 ? 1 : columns[parent][row])
            * standardised(variable, variables[variable][row]);
      }
      columns[term + 1] = column;
    }
    Moments moments = Moments.of(columns, rows);
    double[] slopes = moments.slopes(terms.length);
    coefficients = new double[terms.length + 1];
    Arrays.setAll(
        coefficients, term -> term == 0 ? moments.residualMean(slopes) : slopes[term - 1]);
  }

  /** Lists the monomials degree by degree, as far as a whole degree fits. */
  private static int[][] terms(int variables, int most) {
    List<int[]> terms = new ArrayList<>(List.of(new int[] {0, 0}));
    int from = 0;
    for (int degree = 1; degree <= 4; degree++) {
      List<int[]> next = new ArrayList<>();
      for (int parent = from; parent < terms.size(); parent++) {
        for (int variable = terms.get(parent)[1]; variable < variables; variable++) {
          next.add(new int[] {parent, variable});
        }
      }
      if (terms.size() - 1 + next.size() > most) {
        break;
      }
      from = terms.size();
      terms.addAll(next);
    }
    return terms.stream().skip(1).toArray(int[][]::new);
  }

  /** Squeezes the tails, where a polynomial would swing on the word of a few paths. */
  private double standardised(int variable, double value) {
    double z = (value - centres[variable]) * scales[variable];
    return z / Math.sqrt(1 + z * z / 25);
  }

  /** Returns the fitted value where the variables have these values. */
  double at(IntToDoubleFunction variables) {
    double[] values = new double[coefficients.length];
    values[0] = 1;
    double sum = coefficients[0];
    for (int term = 1; term < values.length; term++) {
      int parent = terms[term - 1][0];
      int variable = terms[term - 1][1];
      // The terms of degree 1 come first, in the variables' order.
      values[term] = parent == 0
          ? standardised(variable, variables.applyAsDouble(variable))
          : values[parent] * values[1 + variable];
      sum += coefficients[term] * values[term];
    }
    return sum;
  }
}
