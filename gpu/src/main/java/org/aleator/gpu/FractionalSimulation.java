package org.aleator.gpu;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.FourierTransform;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.processes.schemes.CirculantSpectrum;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * The numbered paths that an {@link OpenClSimulation} draws on a device, here in plain Java. Path i
 * depends only on the seed and i. The paths have the same law as those of
 * {@link org.aleator.processes.Simulation}, but are another stream.
 *
 * <pre>{@code
 * var motion = new FractionalBrownianMotion(0.7, 1);
 * double[][] paths = FractionalSimulation.of(motion, TimeGrid.uniform(1, 1000), 42).paths(0, 10);
 * }</pre>
 *
 * <p>The noise of paths 2p and 2p + 1 is the real and the imaginary part of one Fourier transform
 * (Davies and Harte). Its coefficient k comes from Philox4x32-10, with the seed as key and k + 2^64
 * p as counter. Immutable.
 *
 * @since 0.2.0
 */
public final class FractionalSimulation {
  private final TimeGrid grid;
  private final long seed;
  private final double hurst;
  private final double volatility;
  private final boolean summed;
  private final double scale;

  private FractionalSimulation(
      TimeGrid grid, long seed, double hurst, double volatility, boolean summed) {
    this.grid = grid;
    this.seed = seed;
    this.hurst = hurst;
    this.volatility = volatility;
    this.summed = summed;
    double step = ProcessChecks.transformableStep("a fractional process", grid);
    scale = volatility * StrictMath.pow(step, hurst);
    checkRange(DevicePrecision.DOUBLE);
  }

  /**
   * Returns the paths of a {@link FractionalGaussianNoise} or a {@link FractionalBrownianMotion},
   * on up to 2^24 equal steps.
   */
  public static FractionalSimulation of(StochasticProcess process, TimeGrid grid, long seed) {
    Objects.requireNonNull(grid, "grid");
    if (process instanceof FractionalGaussianNoise noise) {
      return new FractionalSimulation(grid, seed, noise.hurst(), noise.volatility(), false);
    } else if (process instanceof FractionalBrownianMotion motion) {
      return new FractionalSimulation(grid, seed, motion.hurst(), motion.volatility(), true);
    }
    throw new IllegalArgumentException(
        "a device draws only fractional Gaussian noise (fgn) and fractional Brownian motion (fbm), not "
            + process.getClass().getSimpleName());
  }

  /** Returns so many paths from index {@code first} on, as {@code [path][point]}. */
  public double[][] paths(long first, int count) {
    // The spectrum, the transform's tables and a row take under 48 bytes for each coefficient.
    checkRequest(first, count, Double.BYTES, 48.0 * size());
    CirculantSpectrum spectrum = spectrum();
    FourierTransform transform = new FourierTransform(size());
    double[] row = new double[2 * size()];
    double[][] paths = new double[count][];
    for (int path = 0; path < count; path++) {
      long index = first + path;
      if (path == 0 || index % 2 == 0) {
        for (int k = 0; k < size(); k++) {
          double weight = spectrum.weight(Math.min(k, size() - k));
          PhiloxNormals.draw(seed, index / 2, k, weight, row, 2 * transform.slot(k));
        }
        transform.forwardFromSlots(row);
      }
      paths[path] = path(row, (int) (index % 2));
    }
    return paths;
  }

  /** The sum is Kahan's, so that its error does not grow with the steps. */
  private double[] path(double[] row, int part) {
    double[] values = new double[points()];
    double sum = 0;
    double excess = 0;
    for (int point = 0; point < values.length; point++) {
      double noise = row[2 * point + part];
      values[point] = scale * (summed ? sum : noise);
      double next = sum + (noise - excess);
      excess = (next - sum) - (noise - excess);
      sum = next;
    }
    return values;
  }

  /** Refuses paths whose values would overflow or underflow. */
  void checkRange(DevicePrecision precision) {
    if (volatility > 0) {
      precision.checkDeviation(scale);
      precision.checkDeviation(summed ? scale * StrictMath.pow(grid.steps(), hurst) : scale);
    }
  }

  /** Refuses indices that do not exist, and paths that do not fit in the heap. */
  void checkRequest(long first, int count, int valueBytes, double workingBytes) {
    Require.count("paths", count, 0, Integer.MAX_VALUE - 8);
    Require.count("the first path", first, 0, Long.MAX_VALUE - count);
    Require.memory(
        count + " paths of " + grid.steps() + " steps",
        count * ((double) valueBytes * points() + 24) + workingBytes);
  }

  CirculantSpectrum spectrum() {
    return CirculantSpectrum.of(hurst, size() / 2);
  }

  /** Returns the length of the Fourier transform, a power of two. */
  int size() {
    return 2 * CirculantSpectrum.half(grid);
  }

  int points() {
    return grid.points();
  }

  long seed() {
    return seed;
  }

  /** Returns whether a path is the running sum of the noise. */
  boolean isSummed() {
    return summed;
  }

  /** Returns the standard deviation of one increment. */
  double scale() {
    return scale;
  }
}
