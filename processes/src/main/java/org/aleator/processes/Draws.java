package org.aleator.processes;

import java.util.random.RandomGenerator;
import org.aleator.generators.Generator;
import org.aleator.numerics.Require;
import org.aleator.processes.schemes.GivenNormals;
import org.aleator.processes.schemes.StreamDraws;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random variates that a {@link Scheme} needs, from any generator. Not thread-safe.
 *
 * <pre>{@code
 * Draws draws = Draws.of(random);
 * double clock = draws.gamma(2.5);
 * }</pre>
 *
 * <p>Aleator's generators supply normal values themselves, in bulk. Any other generator is asked
 * only for uniform bits, so that the result does not depend on a JDK's {@code nextGaussian}.
 * Nothing is drawn ahead of need.
 */
public final class Draws {
  /** Past this mean, Commons' Poisson sampler loses digits in its acceptance test. */
  private static final double LARGE_POISSON_MEAN = 1e6;

  private final RandomGenerator random;
  private final UniformRandomProvider provider;
  private final ContinuousSampler normal;
  private final boolean mirrored;

  /** If {@code mirrored}, normal values are negated and uniform ones reflected. */
  Draws(RandomGenerator random, boolean mirrored) {
    this.random = random;
    this.mirrored = mirrored;
    provider = random::nextLong;
    normal = random instanceof Generator || random instanceof GivenNormals
        ? random::nextGaussian
        : ZigguratSampler.NormalizedGaussian.of(provider);
  }

  /** Returns the variates of a generator. */
  public static Draws of(RandomGenerator random) {
    return new Draws(random, false);
  }

  /** Returns the generator as Commons RNG's samplers and Commons Statistics expect it. */
  public UniformRandomProvider provider() {
    return provider;
  }

  /** Returns a uniform value strictly between 0 and 1. */
  public double uniform() {
    return StreamDraws.uniform(random.nextLong(), mirrored);
  }

  /** Returns a standard normal value. */
  public double gaussian() {
    return mirrored ? -normal.sample() : normal.sample();
  }

  /** Writes standard normal values from index {@code from} up to, but not including, {@code to}. */
  public void gaussians(double[] values, int from, int to) {
    if (random instanceof Generator generator) {
      generator.fillGaussian(values, from, to);
    } else {
      for (int i = from; i < to; i++) {
        values[i] = normal.sample();
      }
    }
    if (mirrored) {
      for (int i = from; i < to; i++) {
        values[i] = -values[i];
      }
    }
  }

  /** Returns a positive exponential value of mean 1. */
  public double exponential() {
    return -Math.log(uniform());
  }

  /** Returns a gamma value of scale 1. Shape 0 gives 0. */
  public double gamma(double shape) {
    Require.nonNegative("the gamma shape", shape);
    return shape == 0
        ? 0
        : AhrensDieterMarsagliaTsangGammaSampler.of(provider, shape, 1).sample();
  }

  /**
   * Returns the logarithm of a gamma value, which stays accurate where the value would underflow.
   */
  public double logGamma(double shape) {
    Require.positive("the gamma shape", shape);
    return Math.log(gamma(shape + 1)) - exponential() / shape;
  }

  /** Returns a Poisson count, as a double so that any finite mean is allowed. */
  public double poisson(double mean) {
    Require.nonNegative("the Poisson mean", mean);
    if (mean <= LARGE_POISSON_MEAN) {
      return mean == 0 ? 0 : PoissonSampler.of(provider, mean).sample();
    }
    if (mean > 1e32) {
      return mean; // The deviation is lost in rounding.
    }
    // The time of the nth arrival is gamma, and lies past the mean with a chance below 1e-32.
    double arrivals = Math.floor(mean - 12 * Math.sqrt(mean));
    return arrivals + poisson(Math.max(0, mean - gamma(arrivals)));
  }

  /** Returns a noncentral chi-squared value. Either argument may be 0. */
  public double noncentralChiSquared(double degreesOfFreedom, double noncentrality) {
    Require.nonNegative("degreesOfFreedom", degreesOfFreedom);
    Require.nonNegative("noncentrality", noncentrality);
    if (degreesOfFreedom < 1) {
      return 2 * gamma(degreesOfFreedom / 2 + poisson(noncentrality / 2));
    }
    double shifted = gaussian() + Math.sqrt(noncentrality);
    return shifted * shifted + 2 * gamma((degreesOfFreedom - 1) / 2);
  }

  /** Returns an inverse Gaussian value, whose variance is mean³/shape. */
  public double inverseGaussian(double mean, double shape) {
    Require.positive("the inverse Gaussian mean", mean);
    Require.positive("the inverse Gaussian shape", shape);
    // Michael, Schucany and Haas, from the larger root: the smaller one cancels.
    double z = gaussian();
    double w = mean * z * z / (2 * shape);
    double ratio = 1 + w + Math.sqrt(w) * Math.sqrt(w + 2);
    return uniform() * (1 + ratio) <= ratio ? mean / ratio : mean * ratio;
  }
}
