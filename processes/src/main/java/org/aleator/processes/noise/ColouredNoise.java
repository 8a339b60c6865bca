package org.aleator.processes.noise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * Smooth stationary noise of mean 0, made by sparse convolution: a sum of pulses with normal
 * heights at random times. A {@link #signal} of it is an ordinary function of time.
 *
 * <pre>{@code
 * NoiseSignal wind = ColouredNoise.of(2.4, 1.2).signal(42);
 * double gust = wind.at(-3.75);
 * }</pre>
 *
 * <p>The autocovariance is exact at any density. The values approach the normal law as the density
 * grows: with the Gaussian kernel their excess kurtosis is about 0.4/density.
 *
 * @param scale the standard deviation
 * @param correlationTime the kernel's unit of time; with the Gaussian kernel the correlation at
 *     this lag is e<sup>-1/2</sup>
 * @param density the number of pulses in each correlation time, from 1 to 10,000
 * @param kernel the shape of a pulse
 */
public record ColouredNoise(double scale, double correlationTime, int density, Kernel kernel)
    implements StochasticProcess {
  private static final int DEFAULT_DENSITY = 30;

  /** Checks the parameters. */
  public ColouredNoise {
    Require.nonNegative("scale", scale);
    Require.positive("correlationTime", correlationTime);
    Require.count("density", density, 1, 10_000);
    Objects.requireNonNull(kernel, "kernel");
  }

  /** Returns noise with the Gaussian kernel and 30 pulses in each correlation time. */
  public static ColouredNoise of(double scale, double correlationTime) {
    return new ColouredNoise(scale, correlationTime, DEFAULT_DENSITY, Kernel.GAUSSIAN);
  }

  /** Returns the same as {@link #of(double, double)}, with the second as the unit of time. */
  public static ColouredNoise of(double scale, Duration correlationTime) {
    return of(scale, NoiseSignal.seconds(correlationTime));
  }

  /** Returns this noise with another number of pulses in each correlation time. */
  public ColouredNoise withDensity(int pulses) {
    return new ColouredNoise(scale, correlationTime, pulses, kernel);
  }

  /** Returns this noise with another shape of pulse. */
  public ColouredNoise withKernel(Kernel pulse) {
    return new ColouredNoise(scale, correlationTime, density, pulse);
  }

  /** Returns the signal of a seed. */
  public NoiseSignal signal(long seed) {
    return new NoiseSignal(this, seed, kernel.energy());
  }

  /** Returns a signal whose seed comes from a generator. */
  public NoiseSignal signal(RandomGenerator random) {
    return signal(random.nextLong());
  }

  /** Returns independent signals of one seed, each with this noise's scale times its own factor. */
  public VectorSignal vectorSignal(long seed, double... factors) {
    Generator seeds = Generators.of(NoiseSignal.GENERATOR, seed);
    double energy = kernel.energy();
    List<NoiseSignal> components = new ArrayList<>();
    for (double factor : factors) {
      Require.nonNegative("each of factors", factor);
      ColouredNoise scaled = new ColouredNoise(scale * factor, correlationTime, density, kernel);
      components.add(new NoiseSignal(scaled, seeds.nextLong(), energy));
    }
    return new VectorSignal(components);
  }

  /** Returns the covariance of values this far apart in time. */
  public double autocovariance(double lag) {
    Require.finite("lag", lag);
    double energy = kernel.energy();
    return scale * scale * kernel.overlap(Math.abs(lag) / correlationTime, energy) / energy;
  }

  /** Returns the covariance of values this far apart, if the unit of time is the second. */
  public double autocovariance(Duration lag) {
    return autocovariance(NoiseSignal.seconds(lag));
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double[] times = grid.times();
    double energy = kernel.energy();
    return (draws, path) ->
        new NoiseSignal(this, draws.provider().nextLong(), energy).at(times, path[0]);
  }
}
