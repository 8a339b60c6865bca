package org.aleator.processes.gaussian;

import java.util.function.DoubleBinaryOperator;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.CirculantSpectrum;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Exact fractional Gaussian noise by the method of Davies and Harte. One real transform makes one
 * path, which costs the same as using both halves of a complex one and leaves no spare to keep.
 */
final class CirculantEmbedding {

  private final CirculantSpectrum spectrum;
  private final double[] work;
  private final double scale;

  /** Prepares increments of fractional Brownian motion over the steps of a grid. */
  CirculantEmbedding(double hurst, double volatility, TimeGrid grid) {
    double dt = ProcessChecks.transformableStep("a fractional process", grid);
    spectrum = CirculantSpectrum.of(hurst, CirculantSpectrum.half(grid));
    work = new double[2 * CirculantSpectrum.half(grid)];
    scale = volatility * Math.pow(dt, hurst);
  }

  static long workingBytes(TimeGrid grid) {
    return 32L * CirculantSpectrum.half(grid);
  }

  /** Writes increments from index {@code from} to the end: at most one for each grid point. */
  void increments(Draws draws, double[] values, int from) {
    draws.gaussians(work, 0, work.length);
    spectrum.colour(work);
    // HotSpot vectorises a loop over one array, but not one that copies at an offset.
    System.arraycopy(work, 0, values, from, values.length - from);
    for (int i = from; i < values.length; i++) {
      values[i] *= scale;
    }
  }

  /** Returns the scheme in which each value follows from the last and the next increment. */
  Scheme driving(double start, DoubleBinaryOperator step) {
    return (draws, path) -> {
      double[] values = path[0];
      increments(draws, values, 1);
      values[0] = start;
      for (int i = 1; i < values.length; i++) {
        values[i] = step.applyAsDouble(values[i - 1], values[i]);
      }
    };
  }
}
