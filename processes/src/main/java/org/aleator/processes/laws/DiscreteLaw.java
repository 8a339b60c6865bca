package org.aleator.processes.laws;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/**
 * A {@link Law} on the integers, usable wherever Commons Statistics takes a distribution.
 *
 * <pre>{@code
 * double draw = new SkellamLaw(1.5, 1.1).probability(0);
 * double skewness = DiscreteLaw.of(BinomialDistribution.of(10, 0.2)).skewness();
 * }</pre>
 *
 * @since 0.2.0
 */
public interface DiscreteLaw extends Law, DiscreteDistribution {
  /**
   * Returns a binomial, geometric, hypergeometric or Poisson distribution of Commons Statistics as
   * a law. A Poisson mean may be up to 10^9.
   */
  static DiscreteLaw of(DiscreteDistribution distribution) {
    return distribution instanceof DiscreteLaw law ? law : CommonsDiscreteLaw.of(distribution);
  }

  @Override
  double survivalProbability(int k);

  @Override
  default double probability(int from, int to) {
    Require.check(from <= to, "from", "not exceed to", from);
    double below = cumulativeProbability(from);
    return Math.max(
        0,
        below > 0.5
            ? survivalProbability(from) - survivalProbability(to)
            : cumulativeProbability(to) - below);
  }

  @Override
  default DiscreteDistribution.Sampler createSampler(UniformRandomProvider provider) {
    Draws draws = Draws.of(provider::nextLong);
    return () -> (int) draw(draws);
  }
}
