package org.aleator.processes.copulas.pairs;

import org.aleator.numerics.functions.Logs;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Student's t with ν degrees of freedom on the scale a = asinh(t/√ν). Its density there is
 * proportional to cosh^-ν a, and no quantile overflows.
 */
final class StudentScale {
  final double nu;

  /** ln B(ν/2, ½), the logarithm of the area under cosh^-ν. */
  final double logArea;

  StudentScale(double nu) {
    this.nu = nu;
    logArea = LogBeta.value(nu / 2, 0.5);
  }

  /** Returns asinh(factor × e^log), even if the product overflows. */
  static double asinh(double factor, double log) {
    double logSize = Math.log(Math.abs(factor)) + log;
    double size = Math.exp(logSize);
    return Math.copySign(
        logSize > 20
            ? logSize + Math.log(2)
            : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
        factor);
  }

  double cumulative(double a) {
    double tail = tail(Math.abs(a));
    return a < 0 ? tail : 1 - tail;
  }

  private double tail(double a) {
    if (a > 20) {
      return Math.exp(-nu * Logs.cosh(a) - logArea) / nu;
    }
    return a < 1
        ? RegularizedBeta.complement(Math.pow(StrictMath.tanh(a), 2), 0.5, nu / 2) / 2
        : RegularizedBeta.value(Math.pow(Math.cosh(a), -2), nu / 2, 0.5) / 2;
  }

  /** The log of the tail is concave, so Newton's method falls to the root from an upper bound. */
  double quantile(double p) {
    double target = Math.min(p, 1 - p);
    double logCosh = -Math.log(2 * target) / nu;
    double a = logCosh + Math.log1p(Math.sqrt(-Math.expm1(-2 * logCosh)));
    for (double step = 1; step > 1e-9 * a + 1e-15; a -= step) {
      double logTail = Math.log(tail(a));
      step = (Math.log(target) - logTail) * Math.exp(logTail + nu * Logs.cosh(a) + logArea);
    }
    return Math.copySign(a, p - 0.5);
  }
}
