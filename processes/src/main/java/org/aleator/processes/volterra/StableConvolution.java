package org.aleator.processes.volterra;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.aleator.numerics.fourier.CausalFilter;

/**
 * The integral of {@link LinearFractionalStable} as a weighted sum of independent stable values,
 * with time in steps. Each part of a step is one causal filter, whose weights have the kernel's
 * L<sup>alpha</sup> norm over that part. The time before 0 takes the trapezoid rule in the
 * logarithm of its age.
 */
final class StableConvolution {
  /** The parts' ends, as lags. They crowd towards 0, where the kernel is singular. */
  private static final double[] ENDS = {0, 1e-4, 0.003, 0.03, 0.15, 0.45, 1};

  private static final int PARTS = ENDS.length - 1;

  /** The nodes of the past run from e^-14 steps to e^7 horizons. */
  private static final int YOUNGEST = -14;

  private static final int OLDEST = 7;

  private final CausalFilter[] filters = new CausalFilter[PARTS];
  private final double[][] past;
  private final double[] shocks;
  private final double lastNorm;

  StableConvolution(double alpha, double hurst, int steps) {
    shocks = new double[steps];
    double[] weights = new double[steps];
    for (int part = 0; part < PARTS; part++) {
      for (int lag = 0; lag < steps; lag++) {
        double mass =
            VolterraKernel.gammaIntegral(alpha * hurst, 0, lag + ENDS[part], lag + ENDS[part + 1]);
        weights[lag] = Math.pow(mass, 1 / alpha);
      }
      filters[part] = new CausalFilter(weights);
    }
    double lastMass = VolterraKernel.gammaIntegral(alpha * hurst, 0, 0, steps);
    double power = hurst - 1 / alpha;
    past = new double[pastNodes(steps)][steps];
    for (int node = 0; node < past.length; node++) {
      double age = Math.exp(YOUNGEST + node);
      // Each end node also stands for all those beyond it, whose masses fall geometrically.
      double fall = node == 0
          ? Math.min(1, alpha * hurst)
          : node == past.length - 1 ? alpha * (1 - hurst) : Double.POSITIVE_INFINITY;
      double unit = Math.pow(age, hurst) * Math.pow(-Math.expm1(-fall), -1 / alpha);
      Arrays.setAll(past[node], i -> unit * Math.expm1(power * Math.log1p((i + 1) / age)));
      lastMass += Math.pow(Math.abs(past[node][steps - 1]), alpha);
    }
    lastNorm = Math.pow(lastMass, 1 / alpha);
  }

  static long workingBytes(int steps) {
    return PARTS * CausalFilter.workingBytes(steps) + 8L * steps * (pastNodes(steps) + 2);
  }

  private static int pastNodes(int steps) {
    return (int) Math.ceil(Math.log(steps)) + OLDEST - YOUNGEST + 1;
  }

  /** Writes the path whose last value has the given scale, from stable values of scale 1. */
  void fill(DoubleSupplier stable, double lastScale, double[] values) {
    Arrays.fill(values, 0);
    double unit = lastScale / lastNorm;
    for (CausalFilter filter : filters) {
      Arrays.setAll(shocks, i -> stable.getAsDouble());
      filter.apply(shocks);
      add(unit, shocks, values);
    }
    for (double[] weights : past) {
      add(unit * stable.getAsDouble(), weights, values);
    }
  }

  private static void add(double factor, double[] terms, double[] values) {
    for (int i = 0; i < terms.length; i++) {
      values[i + 1] += factor * terms[i];
    }
  }
}
