package org.aleator.processes.estimation.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.Unknown;

/**
 * A hidden Markov model as a point in a box: the means, the log volatilities, and for each state
 * the chance of each move away, given that it makes none of the earlier moves. What is left is the
 * chance of staying.
 */
final class RegimeCoordinates {
  private RegimeCoordinates() {}

  /** Returns the coordinates of a model of standardised values, which start at this one. */
  static List<Unknown> unknowns(RegimeChain start, double leastVolatility, double roughError) {
    List<Unknown> unknowns = new ArrayList<>();
    for (int i = 0; i < start.states; i++) {
      unknowns.add(Unknown.free(
          FitSummary.entry("means", i), start.means[i], roughError * start.volatilities[i]));
    }
    for (int i = 0; i < start.states; i++) {
      unknowns.add(new Unknown(
          FitSummary.entry("volatilities", i),
          StrictMath.log(start.volatilities[i]),
          StrictMath.log(leastVolatility),
          Double.POSITIVE_INFINITY,
          roughError));
    }
    for (int i = 0; i < start.states; i++) {
      double left = 1;
      for (int j = 0; j < start.states; j++) {
        if (j != i) {
          unknowns.add(new Unknown(
              transition(i, j),
              start.transitions[i][j] / left,
              RegimeChain.LEAST_CHANCE,
              1 - RegimeChain.LEAST_CHANCE,
              roughError / 10));
          left -= start.transitions[i][j];
        }
      }
    }
    return unknowns;
  }

  static RegimeChain chain(double[] point, int states) {
    double[][] transitions = new double[states][states];
    int next = 2 * states;
    for (int i = 0; i < states; i++) {
      double left = 1;
      for (int j = 0; j < states; j++) {
        if (j != i) {
          transitions[i][j] = left * point[next];
          left *= 1 - point[next++];
        }
      }
      transitions[i][i] = left;
    }
    return new RegimeChain(
        Arrays.copyOf(point, states),
        Arrays.stream(point, states, 2 * states).map(StrictMath::exp).toArray(),
        transitions);
  }

  static String transition(int from, int to) {
    return FitSummary.entry(FitSummary.entry("transitions", from), to);
  }
}
