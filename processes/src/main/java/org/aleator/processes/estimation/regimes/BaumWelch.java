package org.aleator.processes.estimation.regimes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/** Climbs towards a hidden Markov model's likelihood peak by expectation and maximisation. */
final class BaumWelch {
  private static final int MOST_PASSES = 200;

  /**
   * A pass that gains less log-likelihood leaves the rest to Newton's method, which is faster
   * there.
   */
  private static final double SMALL_GAIN = 1e-3;

  private static final int WINDOW = 10;
  private static final double RARE = 0.2;

  private BaumWelch() {}

  /**
   * Returns the best of four climbs on standardised values. They start from states that divide the
   * values by level and by size, one at a time and averaged over a window.
   */
  static RegimeChain best(double[] values, int states, double leastVolatility) {
    double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
    return Stream.of(averaged(sizes), averaged(values), values, sizes)
        .map(key -> climb(values, divided(key, states), leastVolatility))
        .max(Comparator.comparing((RegimeChain chain) -> !hasCollapsed(chain, leastVolatility))
            .thenComparingDouble(chain -> chain.filter(values, null)))
        .orElseThrow();
  }

  /** A rare state that has shrunk about a few values would win by its bound alone. */
  private static boolean hasCollapsed(RegimeChain chain, double leastVolatility) {
    return IntStream.range(0, chain.states)
        .anyMatch(i -> chain.volatilities[i] <= leastVolatility && chain.stationary[i] < RARE);
  }

  private static RegimeChain climb(double[] values, double[][] chances, double leastVolatility) {
    int states = chances.length;
    double[][] moves = new double[states][states];
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < states; j++) {
        for (int t = 1; t < values.length; t++) {
          moves[i][j] += chances[i][t - 1] * chances[j][t];
        }
        moves[i][j]++;
      }
    }
    RegimeChain chain = likeliest(values, chances, moves, leastVolatility);
    double reached = Double.NEGATIVE_INFINITY;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double value = chain.filter(values, chances);
      if (value < reached + SMALL_GAIN) {
        break;
      }
      reached = value;
      chain = likeliest(values, chances, chain.smooth(chances), leastVolatility);
    }
    return chain;
  }

  /** Returns the model that best explains these chances of the states and numbers of moves. */
  private static RegimeChain likeliest(
      double[] values, double[][] chances, double[][] moves, double leastVolatility) {
    int states = chances.length;
    double[] means = new double[states];
    double[] volatilities = new double[states];
    double[][] transitions = new double[states][];
    for (int i = 0; i < states; i++) {
      double visits = Arrays.stream(chances[i]).sum();
      means[i] = SeriesArithmetic.dot(chances[i], values) / visits;
      double squares = 0;
      for (int t = 0; t < values.length; t++) {
        squares += chances[i][t] * (values[t] - means[i]) * (values[t] - means[i]);
      }
      volatilities[i] = Math.max(leastVolatility, Math.sqrt(squares / visits));
      double spare = RegimeChain.LEAST_CHANCE * (1 + visits);
      double total = Arrays.stream(moves[i]).sum() + states * spare;
      transitions[i] =
          Arrays.stream(moves[i]).map(count -> (count + spare) / total).toArray();
    }
    return new RegimeChain(means, volatilities, transitions);
  }

  /** Gives each state an equal share of the times, by the rank of their keys. */
  private static double[][] divided(double[] key, int states) {
    Integer[] order = IntStream.range(0, key.length)
        .boxed()
        .sorted(Comparator.comparingDouble(t -> key[t]))
        .toArray(Integer[]::new);
    double[][] chances = new double[states][key.length];
    for (int rank = 0; rank < order.length; rank++) {
      chances[rank * states / order.length][order[rank]] = 1;
    }
    return chances;
  }

  private static double[] averaged(double[] values) {
    double[] sums = SeriesArithmetic.sums(values);
    return IntStream.range(0, values.length)
        .map(t -> Math.max(0, Math.min(values.length - WINDOW, t - WINDOW / 2)))
        .mapToDouble(from -> sums[from + WINDOW] - sums[from])
        .toArray();
  }
}
