package org.aleator.generators.foreign;

import static org.aleator.generators.foreign.RoundedMath.log;
import static org.aleator.generators.foreign.RoundedMath.logWithError;

/** NumPy's Poisson counts. At large means, the order of operations decides which are accepted. */
final class NumPyPoisson {
  /** NumPy's limit, ten standard deviations below 2^63. */
  private static final double HIGHEST_MEAN = 0x1p63 - 10 * Math.sqrt(0x1p63);

  private static final double HALF_LOG_TWO_PI = 1.8378770664093453 / 2;

  /** Stirling's series, last term first, as in Zhang and Jin, Computation of Special Functions. */
  private static final double[] STIRLING = {
    -1.3924322169059, 0.1796443723688307, -0.02955065359477124, 0.00641025641025641,
    -0.001917526917526918, 8.417508417508418e-4, -5.952380952380952e-4, 7.936507936507937e-4,
    -0.002777777777777778, 0.08333333333333333
  };

  /** Stirling's series is used from here up. */
  private static final int STIRLING_FROM = 7;

  /** A bound on glibc's error before it rounds a logarithm. The most in 3e7 trials was 2^-61.8. */
  private static final double LOG_ERROR = 0x1p-61;

  private final double mean;

  NumPyPoisson(double mean) {
    Arguments.check(mean >= 0 && mean <= HIGHEST_MEAN, "lam", "lie in [0, 9.223372e18]", mean);
    this.mean = mean;
  }

  long next(NumPyBits bits) {
    if (mean == 0) {
      return 0;
    }
    return mean < 10 ? byProduct(bits) : byTransformedRejection(bits);
  }

  private long byProduct(NumPyBits bits) {
    double floor = RoundedMath.exp(-mean);
    long count = 0;
    for (double product = bits.nextDouble(); product > floor; product *= bits.nextDouble()) {
      count++;
    }
    return count;
  }

  /**
   * Algorithm PTRS of Hörmann, 1993, The transformed rejection method for generating Poisson random
   * variables.
   */
  private long byTransformedRejection(NumPyBits bits) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    while (true) {
      double u = bits.nextDouble() - 0.5;
      double v = bits.nextDouble();
      double margin = 0.5 - Math.abs(u);
      double candidate = Math.floor((2 * a / margin + b) * u + mean + 0.43);
      if (margin >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
        return (long) candidate;
      }
      if (candidate >= 0 && candidate < 0x1p63 && (margin >= 0.013 || v <= margin)) {
        double logHeight =
            log(v) + log(1.1239 + 1.1328 / (b - 3.4)) - log(a / (margin * margin) + b);
        if (accepts(candidate, logHeight)) {
          return (long) candidate;
        }
      }
    }
  }

  /** A count multiplies the last bit of two logarithms, so both ways of rounding them are tried. */
  private boolean accepts(double count, double logHeight) {
    boolean accepted = logHeight <= logProbability(count, -LOG_ERROR);
    if (!accepted && logHeight <= logProbability(count, LOG_ERROR)) {
      throw new ArithmeticException("NumPy's next value of poisson(" + mean
          + ") depends on how its platform rounds a logarithm, so it cannot be reproduced;"
          + " use a smaller lam or another seed");
    }
    return accepted;
  }

  private double logProbability(double count, double logError) {
    return count * logWithError(mean, logError) - mean - logFactorial(count, -logError);
  }

  private static double logFactorial(double count, double logError) {
    if (count < 2) {
      return 0;
    }
    double x = Math.max(count + 1, STIRLING_FROM);
    double inverseSquare = (1 / x) * (1 / x);
    double series = 0;
    for (double coefficient : STIRLING) {
      series = series * inverseSquare + coefficient;
    }
    double result = series / x + HALF_LOG_TWO_PI + (x - 0.5) * logWithError(x, logError) - x;
    for (int factor = STIRLING_FROM - 1; factor > count; factor--) {
      result -= log(factor);
    }
    return result;
  }
}
