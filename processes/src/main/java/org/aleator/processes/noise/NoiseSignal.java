package org.aleator.processes.noise;

import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * One realisation of {@link ColouredNoise}: a fixed function of any finite time. It can be asked in
 * any order and from any thread, so it can drive an adaptive solver. Its memory is constant.
 *
 * <pre>{@code
 * NoiseSignal wind = ColouredNoise.of(2.4, Duration.ofMillis(1200)).signal(42);
 * double gust = wind.at(Duration.ofSeconds(3));
 * }</pre>
 *
 * <p>Time is cut into bins of one correlation time, and a bin's pulses depend only on the seed and
 * its number. Recent bins are cached, about 600 kB of them with the defaults, so times within a
 * thousand correlation times of each other are about three times quicker than scattered ones. Far
 * from 0 the signal keeps its variance, but a double resolves time more coarsely.
 */
public final class NoiseSignal implements DoubleUnaryOperator, Serializable {
  static final String GENERATOR = "Xoshiro256pp";

  private static final long serialVersionUID = 1;

  /** From this many bins out, neighbouring doubles are further apart than any kernel is wide. */
  private static final double FAR = 0x1p62;

  /** With the Gaussian kernel and the usual density, about 600 kB. */
  private static final int KEPT_BINS = 1 << 10;

  private static final int KEPT_PULSES = 1 << 15;

  private final transient ColouredNoise noise;
  private final transient long seed;
  private final transient double height;

  /** Threads share this without locks: a bin is immutable, and a lost one is only made again. */
  private final transient @Nullable Bin[] recent;

  private static final class Bin {
    final long number;
    final double[] positions;
    final double[] heights;

    Bin(long seed, long number, int density) {
      this.number = number;
      positions = new double[density];
      heights = new double[density];
      Generator stream = Generators.stream(GENERATOR, seed, number);
      stream.fill(positions);
      stream.fillGaussian(heights);
    }
  }

  private record Stored(ColouredNoise noise, long seed) implements Serializable {
    private Object readResolve() {
      return noise.signal(seed);
    }
  }

  NoiseSignal(ColouredNoise noise, long seed, double energy) {
    this.noise = noise;
    this.seed = seed;
    height = noise.scale() / Math.sqrt(noise.density() * energy);
    int bins =
        Math.max(8 * noise.kernel().radius(), Math.min(KEPT_BINS, KEPT_PULSES / noise.density()));
    recent = new Bin[Integer.highestOneBit(bins)];
  }

  /** Returns what this is a realisation of. */
  public ColouredNoise noise() {
    return noise;
  }

  /** Returns the value at a time. */
  public double at(double time) {
    Require.finite("time", time);
    double position = time / noise.correlationTime();
    boolean near = Math.abs(position) < FAR;
    double floor = Math.floor(position);
    // Far times share no pulse, so each takes a place of its own, scattered by an odd multiplier.
    long home = near ? (long) floor : Double.doubleToLongBits(time) * 0x9e3779b97f4a7c15L;
    double phase = near ? position - floor : 0;
    int radius = noise.kernel().radius();
    Kernel.Shape shape = noise.kernel().shape();
    double sum = 0;
    for (int offset = -radius; offset <= radius; offset++) {
      Bin bin = bin(home + offset);
      double fromBin = phase - offset;
      for (int k = 0; k < bin.heights.length; k++) {
        double distance = fromBin - bin.positions[k];
        if (Math.abs(distance) < radius) {
          sum += bin.heights[k] * shape.at(distance);
        }
      }
    }
    Require.finite("the sum of the kernel's pulses", height * sum);
    return height * sum;
  }

  /** Returns the value at a time, if the unit of time is the second. */
  public double at(Duration time) {
    return at(seconds(time));
  }

  /** Returns the values at many times. */
  public double[] at(double[] times) {
    double[] values = new double[times.length];
    at(times, values);
    return values;
  }

  /** Writes the values at many times to a buffer of the same length. */
  public void at(double[] times, double[] values) {
    Require.check(
        values.length == times.length, "the buffer's length", "be " + times.length, values.length);
    Arrays.setAll(values, i -> at(times[i]));
  }

  @Override
  public double applyAsDouble(double time) {
    return at(time);
  }

  static double seconds(Duration duration) {
    if (duration.isNegative()) {
      return -seconds(duration.negated()); // Its parts have opposite signs, and would cancel.
    }
    return duration.getSeconds() + duration.getNano() / 1e9;
  }

  private Bin bin(long number) {
    int slot = (int) number & (recent.length - 1);
    Bin bin = recent[slot];
    if (bin == null || bin.number != number) {
      bin = new Bin(seed, number, noise.density());
      recent[slot] = bin;
    }
    return bin;
  }

  /** Stores the description and the seed alone. */
  private Object writeReplace() {
    return new Stored(noise, seed);
  }
}
