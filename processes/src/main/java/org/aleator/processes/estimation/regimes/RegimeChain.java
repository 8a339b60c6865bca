package org.aleator.processes.estimation.regimes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.likelihood.LogProduct;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A hidden Markov model in arrays, with the recursions of Rabiner (1989). It starts in its
 * stationary law.
 */
final class RegimeChain {
  /** Keeps every state possible, so that the stationary law is unique and no pass underflows. */
  static final double LEAST_CHANCE = 1e-9;

  final int states;
  final double[] means;
  final double[] volatilities;
  final double[][] transitions;
  final double[] stationary;
  private final double[] logVolatilities;

  RegimeChain(double[] means, double[] volatilities, double[][] transitions) {
    states = means.length;
    this.means = means;
    this.volatilities = volatilities;
    this.transitions = transitions;
    logVolatilities = Arrays.stream(volatilities).map(StrictMath::log).toArray();
    // The law π solves π (I - P + ones) = ones.
    RealMatrix system = MatrixUtils.createRealIdentityMatrix(states)
        .subtract(MatrixUtils.createRealMatrix(transitions))
        .scalarAdd(1)
        .transpose();
    stationary = new LUDecomposition(system, 0)
        .getSolver()
        .solve(new ArrayRealVector(states, 1))
        .map(chance -> Math.max(1e-100, chance))
        .toArray();
  }

  /**
   * The forward pass, which returns the log-likelihood.
   *
   * @param filtered if not null, receives by [state][time] the chances given the values so far
   */
  double filter(double[] values, double @Nullable [][] filtered) {
    double[] expected = stationary.clone();
    double[] chances = new double[states];
    LogProduct shares = new LogProduct();
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < states; i++) {
        chances[i] = logDensity(i, values[t]);
        largest = Math.max(largest, chances[i]);
      }
      double total = 0;
      for (int i = 0; i < states; i++) {
        chances[i] = expected[i] * Exp.of(Math.max(-300, chances[i] - largest));
        total += chances[i];
      }
      shares.multiply(total);
      sum += largest;
      for (int j = 0; j < states; j++) {
        expected[j] = next(chances, j) / total;
        if (filtered != null) {
          filtered[j][t] = chances[j] / total;
        }
      }
    }
    return sum + shares.log() - values.length * Logs.ROOT_TWO_PI;
  }

  /**
   * The backward pass, which turns filtered chances into those given all the values. It returns the
   * expected number of moves from each state to each.
   */
  double[][] smooth(double[][] chances) {
    double[][] moves = new double[states][states];
    double[] filtered = new double[states];
    for (int t = chances[0].length - 2; t >= 0; t--) {
      for (int i = 0; i < states; i++) {
        filtered[i] = chances[i][t];
        chances[i][t] = 0;
      }
      for (int j = 0; j < states; j++) {
        double revision = chances[j][t + 1] / next(filtered, j);
        for (int i = 0; i < states; i++) {
          double move = filtered[i] * transitions[i][j] * revision;
          moves[i][j] += move;
          chances[i][t] += move;
        }
      }
    }
    return moves;
  }

  /** Returns the one likeliest sequence of states, by Viterbi's algorithm. */
  int[] likeliestStates(double[] values) {
    double[][] logMoves = Arrays.stream(transitions)
        .map(row -> Arrays.stream(row).map(StrictMath::log).toArray())
        .toArray(double[][]::new);
    byte[][] cameFrom = new byte[states][values.length];
    double[] scores = new double[states];
    double[] earlier = new double[states];
    Arrays.setAll(scores, i -> StrictMath.log(stationary[i]) + logDensity(i, values[0]));
    for (int t = 1; t < values.length; t++) {
      System.arraycopy(scores, 0, earlier, 0, states);
      for (int j = 0; j < states; j++) {
        int best = 0;
        for (int i = 1; i < states; i++) {
          best = earlier[i] + logMoves[i][j] > earlier[best] + logMoves[best][j] ? i : best;
        }
        cameFrom[j][t] = (byte) best;
        scores[j] = earlier[best] + logMoves[best][j] + logDensity(j, values[t]);
      }
    }
    int[] path = new int[values.length];
    int state =
        IntStream.range(0, states).reduce(0, (best, i) -> scores[i] > scores[best] ? i : best);
    for (int t = values.length - 1; t >= 0; t--) {
      path[t] = state;
      state = cameFrom[state][t];
    }
    return path;
  }

  /** Returns each value's error of prediction from those before it, in standard deviations. */
  double[] residuals(double[] values) {
    double[][] filtered = new double[states][values.length];
    var unused = filter(values, filtered);
    double[] residuals = new double[values.length];
    double[] before = stationary.clone();
    for (int t = 0; t < values.length; t++) {
      double miss = 0;
      double square = 0;
      for (int j = 0; j < states; j++) {
        miss += next(before, j) * (values[t] - means[j]);
      }
      for (int j = 0; j < states; j++) {
        double offset = values[t] - means[j] - miss;
        square += next(before, j) * (offset * offset + volatilities[j] * volatilities[j]);
      }
      residuals[t] = miss / Math.sqrt(square);
      for (int j = 0; j < states; j++) {
        before[j] = filtered[j][t];
      }
    }
    return residuals;
  }

  /** Returns the same model with its states numbered from the calmest. */
  RegimeChain sorted() {
    int[] order = IntStream.range(0, states)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> volatilities[i]))
        .mapToInt(i -> i)
        .toArray();
    UnaryOperator<double[]> reorder =
        row -> Arrays.stream(order).mapToDouble(i -> row[i]).toArray();
    return new RegimeChain(
        reorder.apply(means),
        reorder.apply(volatilities),
        Arrays.stream(order).mapToObj(i -> reorder.apply(transitions[i])).toArray(double[][]::new));
  }

  private double next(double[] chances, int state) {
    double sum = 0;
    for (int i = 0; i < states; i++) {
      sum += chances[i] * transitions[i][state];
    }
    return sum;
  }

  private double logDensity(int state, double value) {
    double miss = (value - means[state]) / volatilities[state];
    return -miss * miss / 2 - logVolatilities[state];
  }
}
