package org.aleator.processes.laws;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * A {@link Law} with a density, usable wherever Commons Statistics takes a distribution.
 *
 * <pre>{@code
 * ContinuousLaw returns = new NormalInverseGaussianLaw(5, -3, 2, 1);
 * double worst = returns.inverseCumulativeProbability(1e-6);
 * double entropy = ContinuousLaw.of(GammaDistribution.of(2, 3)).entropy();
 * }</pre>
 *
 * @since 0.2.0
 */
public interface ContinuousLaw extends Law, ContinuousDistribution {
  /**
   * Returns a beta, Cauchy, chi-squared, exponential, gamma, lognormal, normal, Pareto, Student's
   * t, uniform or Weibull distribution of Commons Statistics as a law. For its truncated normal,
   * give the normal law to {@link TruncatedLaw}.
   */
  static ContinuousLaw of(ContinuousDistribution distribution) {
    return distribution instanceof ContinuousLaw law ? law : CommonsContinuousLaw.of(distribution);
  }

  @Override
  double logDensity(double x);

  @Override
  double survivalProbability(double x);

  @Override
  default double density(double x) {
    return Math.exp(logDensity(x));
  }

  @Override
  default double probability(double from, double to) {
    Require.check(from <= to, "from", "not exceed to", from);
    double below = cumulativeProbability(from);
    return Math.max(
        0,
        below > 0.5
            ? survivalProbability(from) - survivalProbability(to)
            : cumulativeProbability(to) - below);
  }

  @Override
  default double inverseCumulativeProbability(double p) {
    Require.within("p", p, 0, 1);
    return LawSearches.quantile(this, p, 1 - p);
  }

  @Override
  default double inverseSurvivalProbability(double p) {
    Require.within("p", p, 0, 1);
    return LawSearches.quantile(this, 1 - p, p);
  }

  @Override
  default double getSupportLowerBound() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  default double getSupportUpperBound() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  default ContinuousDistribution.Sampler createSampler(UniformRandomProvider provider) {
    Draws draws = Draws.of(provider::nextLong);
    return () -> draw(draws);
  }
}
