package org.aleator.processes.distributions;

import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.bulk.GammaFill;
import org.aleator.processes.distributions.bulk.PoissonFill;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Commons Statistics and Commons RNG on any generator, and samplers for the laws that they lack.
 *
 * <pre>{@code
 * double[] sizes = Distributions.of(WeibullDistribution.of(1.5, 2)).sample(1000, random);
 * double[] shares = DirichletSampler.of(Distributions.provider(random), 1, 2, 3).sample();
 * }</pre>
 *
 * <p>Commons' distributions cannot be serialised, so neither can a variate that wraps one.
 */
public final class Distributions {
  /** Below this probability, an interval's quantiles would have few digits left. */
  private static final double LEAST_RELATIVE_MASS = 1e-9;

  private Distributions() {}

  /** Returns a generator as Commons RNG's samplers and Commons Statistics expect it. */
  public static UniformRandomProvider provider(RandomGenerator random) {
    return Draws.of(random).provider();
  }

  /** Returns a continuous distribution of Commons Statistics as a variate. */
  public static Variate of(ContinuousDistribution distribution) {
    Variate single = draws -> distribution.createSampler(draws.provider()).sample();
    if (distribution instanceof GammaDistribution gamma) {
      return withGammaFill(single, gamma.getShape(), gamma.getScale());
    } else if (distribution instanceof ChiSquaredDistribution chiSquared) {
      return withGammaFill(single, chiSquared.getDegreesOfFreedom() / 2, 2);
    } else if (distribution instanceof ExponentialDistribution exponential) {
      return withGammaFill(single, 1, exponential.getMean());
    } else if (distribution instanceof TDistribution student) {
      return new BulkVariate(
          single,
          (values, from, to, random) ->
              GammaFill.studentT(student.getDegreesOfFreedom(), values, from, to, random));
    }
    return single;
  }

  private static Variate withGammaFill(Variate single, double shape, double scale) {
    return new BulkVariate(
        single,
        (values, from, to, random) -> GammaFill.gamma(shape, scale, values, from, to, random));
  }

  /** Returns a discrete distribution of Commons Statistics as a variate. */
  public static Variate of(DiscreteDistribution distribution) {
    Variate single = draws -> distribution.createSampler(draws.provider()).sample();
    return distribution instanceof PoissonDistribution poisson
        ? new BulkVariate(
            single,
            (values, from, to, random) ->
                PoissonFill.poisson(poisson.getMean(), values, from, to, random))
        : single;
  }

  /**
   * Returns a distribution confined to an interval, whose ends may be infinite or far in a tail.
   */
  public static Variate truncated(ContinuousDistribution distribution, double low, double high) {
    Require.check(low < high, "low", "be below high, " + high, low);
    boolean upperTail = distribution.cumulativeProbability(low) > 0.5;
    double outer = upperTail
        ? distribution.survivalProbability(high)
        : distribution.cumulativeProbability(low);
    double inner = upperTail
        ? distribution.survivalProbability(low)
        : distribution.cumulativeProbability(high);
    Require.check(
        inner - outer > Math.max(LEAST_RELATIVE_MASS * inner, Double.MIN_NORMAL),
        "the probability between low and high",
        "be large enough to compute with",
        inner - outer);
    return draws -> {
      double p = outer + draws.uniform() * (inner - outer);
      double value = upperTail
          ? distribution.inverseSurvivalProbability(p)
          : distribution.inverseCumulativeProbability(p);
      return Math.max(low, Math.min(high, value));
    };
  }

  /** Returns the noncentral chi-squared law, whose mean is the sum of the arguments. */
  public static Variate noncentralChiSquared(double degreesOfFreedom, double noncentrality) {
    Require.nonNegative("degreesOfFreedom", degreesOfFreedom);
    Require.nonNegative("noncentrality", noncentrality);
    return draws -> draws.noncentralChiSquared(degreesOfFreedom, noncentrality);
  }

  /** Returns the inverse Gaussian (Wald) law, whose variance is mean³/shape. */
  public static Variate inverseGaussian(double mean, double shape) {
    Require.positive("mean", mean);
    Require.positive("shape", shape);
    return draws -> draws.inverseGaussian(mean, shape);
  }

  /** Returns the normal inverse Gaussian law with the parameters α, β, δ and μ, in that order. */
  public static Variate normalInverseGaussian(
      double steepness, double asymmetry, double scale, double location) {
    Require.positive("steepness", steepness);
    Require.check(
        Math.abs(asymmetry) < steepness,
        "asymmetry",
        "be smaller in absolute value than steepness",
        asymmetry);
    Require.positive("scale", scale);
    Require.finite("location", location);
    double meanClock = scale / Math.sqrt((steepness - asymmetry) * (steepness + asymmetry));
    return draws -> {
      double clock = draws.inverseGaussian(meanClock, scale * scale);
      return location + asymmetry * clock + Math.sqrt(clock) * draws.gaussian();
    };
  }

  /** Returns the law whose density is proportional to exp(-|(x - location)/scale|^shape). */
  public static Variate generalisedError(double location, double scale, double shape) {
    Require.finite("location", location);
    Require.positive("scale", scale);
    Require.within("shape", shape, 0.01, 1e100);
    return draws -> location
        + Math.copySign(scale * Math.exp(draws.logGamma(1 / shape) / shape), draws.uniform() - 0.5);
  }

  /** Returns the generalised extreme value law. A positive shape gives a heavy upper tail. */
  public static Variate generalisedExtremeValue(double location, double scale, double shape) {
    Require.finite("location", location);
    Require.positive("scale", scale);
    Require.within("shape", shape, -10, 10);
    return draws -> location + scale * Exp.decayIntegral(-shape, -Math.log(draws.exponential()));
  }

  /** Returns Skellam's law: the first of two independent Poisson counts less the second. */
  public static Variate skellam(double firstMean, double secondMean) {
    Require.nonNegative("firstMean", firstMean);
    Require.nonNegative("secondMean", secondMean);
    return draws -> draws.poisson(firstMean) - draws.poisson(secondMean);
  }
}
