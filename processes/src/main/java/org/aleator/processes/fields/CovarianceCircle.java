package org.aleator.processes.fields;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.RealSynthesis;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * A covariance wrapped round a circle of points, where its Fourier coefficients are independent.
 */
final class CovarianceCircle {
  /**
   * The most, as a share of the variance, by which dropping negative eigenvalues may move a
   * covariance.
   */
  private static final double TOLERANCE = 1e-10;

  private static final long BYTES_PER_LAG = 32;

  private final RealSynthesis synthesis;
  private final double[] work;
  private final double[] deviations;
  private final double highestDeviation;
  private final boolean valid;

  private CovarianceCircle(Covariance covariance, double dt, int half) {
    Require.memory("the covariance's embedding", (double) BYTES_PER_LAG * half);
    synthesis = new RealSynthesis(half);
    work = new double[2 * half];
    for (int slot = 0; slot < half; slot++) {
      work[2 * slot] = covariance.at(dt * synthesis.frequency(slot)) / work.length;
    }
    work[1] = covariance.at(dt * half) / work.length;
    deviations = new double[half];
    Arrays.fill(deviations, 1);
    // The covariances are even round the circle, so this gives the variance at each frequency.
    synthesis.run(work, deviations);
    double dropped = Arrays.stream(work).map(variance -> Math.max(0, -variance)).sum();
    Require.finite("the covariance at every lag", Arrays.stream(work).sum());
    valid = dropped <= TOLERANCE * covariance.at(0) + Double.MIN_NORMAL;
    // Each coefficient but the first and the highest has a real and an imaginary part.
    Arrays.setAll(
        deviations,
        slot -> Math.sqrt(Math.max(0, work[synthesis.frequency(slot)]) / (slot == 0 ? 1 : 2)));
    highestDeviation = Math.sqrt(Math.max(0, work[half]));
  }

  /** Returns the smallest circle that holds a grid and has no negative eigenvalue. */
  static CovarianceCircle around(Covariance covariance, TimeGrid grid) {
    double dt = ProcessChecks.transformableStep("a stationary Gaussian process", grid);
    int least = leastHalf(grid);
    int most = Math.max(16 * least, 1 << 16);
    for (int half = least; half <= most; half *= 2) {
      CovarianceCircle circle = new CovarianceCircle(covariance, dt, half);
      if (circle.valid) {
        return circle;
      }
    }
    throw new IllegalArgumentException(
        "the covariance cannot be sampled exactly on " + grid
            + ", since its circulant embedding up to lag " + dt * most
            + " has negative eigenvalues. Either it is not positive definite, or it fades too slowly; use a longer horizon or a covariance that fades sooner");
  }

  /**
   * Only a search tells the circle's size. It is skipped where the smallest circle overfills the
   * heap.
   */
  static long workingBytes(Covariance covariance, TimeGrid grid) {
    long least = BYTES_PER_LAG * leastHalf(grid);
    return least > Runtime.getRuntime().maxMemory() / 2
        ? least
        : BYTES_PER_LAG * around(covariance, grid).deviations.length;
  }

  private static int leastHalf(TimeGrid grid) {
    return Math.max(2, Integer.highestOneBit(2 * grid.steps() - 1));
  }

  void fill(Draws draws, double mean, double[] values) {
    draws.gaussians(work, 0, work.length);
    work[0] *= deviations[0];
    work[1] *= highestDeviation;
    synthesis.run(work, deviations);
    Arrays.setAll(values, i -> mean + work[i]);
  }
}
