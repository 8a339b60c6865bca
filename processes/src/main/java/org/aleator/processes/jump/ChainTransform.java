package org.aleator.processes.jump;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.processes.events.MarkovChain;
import org.apache.commons.numbers.complex.Complex;

/**
 * Computes ln E[exp ∫ g(state) dt] along a Markov chain with generator Q, which is the logarithm of
 * a row sum of exp(t (Q + diag g)), by scaling and squaring.
 */
final class ChainTransform {
  /** The series of a matrix whose norm is at most 1 is exact to rounding with these terms. */
  private static final int TERMS = 20;

  private ChainTransform() {}

  /** The imaginary part is right up to a multiple of 2π. */
  static Complex log(MarkovChain chain, IntFunction<Complex> growth, double time) {
    List<Integer> states = reachable(chain);
    int size = states.size();
    // Taking out the greatest growth keeps the phase and size of what matters most exact.
    Complex greatest = states.stream()
        .map(growth::apply)
        .reduce((a, b) -> a.getReal() >= b.getReal() ? a : b)
        .orElseThrow();
    Complex[][] matrix = new Complex[size][size];
    Complex[][] rowSums = new Complex[size][1];
    double norm = 0;
    for (int i = 0; i < size; i++) {
      List<Double> rates = chain.rates().get(states.get(i));
      double exit = 0;
      for (int j = 0; j < size; j++) {
        double rate = i == j ? 0 : rates.get(states.get(j));
        matrix[i][j] = Complex.ofCartesian(rate, 0);
        exit += rate;
      }
      rowSums[i][0] = growth.apply(states.get(i)).subtract(greatest);
      matrix[i][i] = rowSums[i][0].subtract(exit);
      norm = Math.max(norm, (matrix[i][i].abs() + exit) * time);
    }
    Require.finite("time × the chain's largest rate or variance", norm);
    int squarings = Math.max(0, Math.getExponent(norm) + 1);
    return logOfFirstRowSum(matrix, rowSums, Math.scalb(time, -squarings), squarings)
        .add(greatest.multiply(time));
  }

  /**
   * Each squaring would double the rounding error of a row sum near 1, as under fast switching. So
   * the row sums less 1 are carried in a column of their own, and set the diagonal while small.
   */
  private static Complex logOfFirstRowSum(
      Complex[][] matrix, Complex[][] rowSums, double step, int squarings) {
    Complex[][] series = matrix;
    for (int n = TERMS; n > 1; n--) {
      series = plusIdentity(product(matrix, series, n == TERMS ? 0 : step / n)); // Horner's rule.
    }
    Complex[][] power = plusIdentity(product(matrix, series, step));
    Complex[][] excess = product(series, rowSums, step);
    int done = 0;
    for (; done < squarings && Stream.of(excess).anyMatch(row -> row[0].abs() < 0.5); done++) {
      Complex[][] gain = product(power, excess, 1);
      power = product(power, power, 1);
      for (int i = 0; i < power.length; i++) {
        excess[i][0] = excess[i][0].add(gain[i][0]);
        if (excess[i][0].abs() < 0.5) {
          power[i][i] = power[i][i].add(excess[i][0].add(1).subtract(sum(power[i])));
        }
      }
    }
    double logScale = 0;
    for (; done < squarings; done++) {
      double largest =
          Stream.of(power).flatMap(Stream::of).mapToDouble(Complex::abs).max().orElseThrow();
      power = product(power, power, 1 / (largest * largest));
      logScale = 2 * (logScale + Math.log(largest));
    }
    return sum(power[0]).log().add(logScale);
  }

  /** Lists the first state, and then those that it can lead to. */
  private static List<Integer> reachable(MarkovChain chain) {
    List<Integer> states = new ArrayList<>(List.of(chain.firstState()));
    for (int i = 0; i < states.size(); i++) {
      List<Double> rates = chain.rates().get(states.get(i));
      for (int to = 0; to < rates.size(); to++) {
        if (rates.get(to) > 0 && !states.contains(to)) {
          states.add(to);
        }
      }
    }
    return states;
  }

  private static Complex sum(Complex[] row) {
    return Stream.of(row).reduce(Complex.ZERO, Complex::add);
  }

  private static Complex[][] plusIdentity(Complex[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = matrix[i][i].add(1);
    }
    return matrix;
  }

  private static Complex[][] product(Complex[][] left, Complex[][] right, double factor) {
    Complex[][] product = new Complex[left.length][right[0].length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right[0].length; j++) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < left.length; k++) {
          sum = sum.add(left[i][k].multiply(right[k][j]));
        }
        product[i][j] = sum.multiply(factor);
      }
    }
    return product;
  }
}
