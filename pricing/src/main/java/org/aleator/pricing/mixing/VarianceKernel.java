package org.aleator.pricing.mixing;

import java.util.Arrays;

/**
 * How a Gaussian factor Y(t) = ∫ K(t - s) dZ(s) remembers its shocks, with the maturity as the unit
 * of time.
 */
sealed interface VarianceKernel {
  /** Returns K integrated twice from 0. */
  double doubleIntegral(double time);

  /** Returns the mean of Var Y between two times. */
  double meanVariance(double from, double to);

  /** Writes each step's mean of Y, given the shocks. Both are {@code [step][path]}. */
  void filter(double[] weights, double[][] shocks, double[][] factor);

  /**
   * Returns the weight, in a step's mean of Y, of its own standard normal shock and then of each
   * earlier one. A weight comes from K's average over both steps.
   */
  default double[] weights(int steps) {
    double[] weights = new double[steps];
    double before = 0;
    for (int k = 0; k < steps; k++) {
      double rise = doubleIntegral((k + 1.0) / steps) - doubleIntegral((double) k / steps);
      weights[k] = (rise - before) * steps * Math.sqrt(steps);
      before = rise;
    }
    return weights;
  }

  /** K(t) = √(2 hurst) t<sup>hurst - 1/2</sup>. */
  record Power(double hurst) implements VarianceKernel {
    @Override
    public double doubleIntegral(double time) {
      return Math.sqrt(2 * hurst)
          * StrictMath.pow(time, hurst + 1.5)
          / (hurst + 0.5)
          / (hurst + 1.5);
    }

    @Override
    public double meanVariance(double from, double to) {
      double power = 2 * hurst + 1;
      return (StrictMath.pow(to, power) - StrictMath.pow(from, power)) / power / (to - from);
    }

    @Override
    public void filter(double[] weights, double[][] shocks, double[][] factor) {
      for (int step = 0; step < factor.length; step++) {
        Arrays.fill(factor[step], 0);
        for (int k = 0; k <= step; k++) {
          Rows.add(weights[k], shocks[step - k], factor[step]);
        }
      }
    }
  }

  /** K(t) = e<sup>-rate t</sup>. */
  record Exponential(double rate) implements VarianceKernel {
    @Override
    public double doubleIntegral(double time) {
      double x = rate * time;
      return time
          * time
          * (x < 1e-4 ? 0.5 - x / 6 + x * x / 24 : (StrictMath.expm1(-x) + x) / x / x);
    }

    @Override
    public double meanVariance(double from, double to) {
      Exponential square = new Exponential(2 * rate);
      return (square.doubleIntegral(to) - square.doubleIntegral(from)) / (to - from);
    }

    /** From the second on, the weights fall geometrically. */
    @Override
    public void filter(double[] weights, double[][] shocks, double[][] factor) {
      double decay = StrictMath.exp(-rate / factor.length);
      for (int step = 0; step < factor.length; step++) {
        Rows.scaleAndShift(shocks[step], weights[0], 0, factor[step]);
        if (step > 0) {
          Rows.add(decay, factor[step - 1], factor[step]);
          Rows.add(weights[1] - decay * weights[0], shocks[step - 1], factor[step]);
        }
      }
    }
  }
}
