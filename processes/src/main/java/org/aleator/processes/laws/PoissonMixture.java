package org.aleator.processes.laws;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.functions.Logs;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * A gamma law whose shape is increased by a Poisson count: half a noncentral chi-squared variable.
 * Each sum starts at its largest term, so that the tails keep their digits.
 */
record PoissonMixture(double shape, double mean) {
  /** A sum takes about 20 √mean terms. */
  static final double MOST_MEAN = 1e8;

  private static final double NEGLIGIBLE = 1e-18;

  /** Takes a finite x of at least 0. */
  double logDensity(double x) {
    double peak = peak(x);
    double count = Logs.poisson(peak, mean);
    // Taking 1 from a tiny shape would lose its digits.
    double top = count
        + (x == 0
            ? Logs.poisson(shape - 1, 0)
            : Logs.poisson(shape + peak, x) + Math.log(shape + peak) - Math.log(x));
    if (peak > 100 * MOST_MEAN) {
      return top
          + Logs.ROOT_TWO_PI
          - Math.log(1 / peak + 1 / (peak + shape)) / 2; // Laplace's method
    }
    double sum = 1;
    double term = 1;
    for (double j = peak; term > NEGLIGIBLE; j++) {
      term *= mean * x / ((j + 1) * (shape + j));
      sum += term;
    }
    term = 1;
    for (double j = peak - 1; j >= 0 && term > NEGLIGIBLE; j--) {
      term *= (j + 1) * (shape + j) / (mean * x);
      sum += term;
    }
    return top + Math.log(sum);
  }

  double below(double x) {
    return sum(Math.min(peak(x), Math.floor(mean)), a -> RegularizedGamma.P.value(a, x));
  }

  double above(double x) {
    return sum(Math.max(peak(x), Math.floor(mean)), a -> RegularizedGamma.Q.value(a, x));
  }

  /** Returns the likeliest count given x, where (j + 1)(shape + j) passes mean × x. */
  private double peak(double x) {
    double root = Math.sqrt(mean) * Math.sqrt(x);
    return Math.max(0, Math.ceil(Math.hypot((shape - 1) / 2, root) - (shape + 1) / 2 - 1e-9));
  }

  private double sum(double start, DoubleUnaryOperator tailOfShape) {
    double sum = 0;
    for (int step = -1; step <= 1; step += 2) {
      for (double j = start + Math.max(step, 0); j >= 0; j += step) {
        double weight = Math.exp(Logs.poisson(j, mean));
        double term = weight == 0 ? 0 : weight * tailOfShape.applyAsDouble(shape + j);
        sum += term;
        if (term <= NEGLIGIBLE * sum) {
          break;
        }
      }
    }
    return Math.min(1, sum);
  }
}
