package org.aleator.processes.laws;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A discrete distribution of Commons Statistics, with the quantities that it lacks.
 *
 * @param a the chance of success, the Poisson mean, or the successes in the population
 * @param trials the number of trials or draws, if the law has one
 * @param population that of the hypergeometric law
 */
record CommonsDiscreteLaw(Family family, double a, int trials, int population)
    implements DiscreteLaw {
  enum Family {
    BINOMIAL,
    GEOMETRIC,
    HYPERGEOMETRIC,
    POISSON
  }

  CommonsDiscreteLaw {
    Require.within("the mean", family == Family.POISSON ? a : 0, 0, 1e9);
  }

  static DiscreteLaw of(DiscreteDistribution distribution) {
    if (distribution instanceof BinomialDistribution d) {
      return new CommonsDiscreteLaw(
          Family.BINOMIAL, d.getProbabilityOfSuccess(), d.getNumberOfTrials(), 0);
    } else if (distribution instanceof GeometricDistribution d) {
      return new CommonsDiscreteLaw(Family.GEOMETRIC, d.getProbabilityOfSuccess(), 0, 0);
    } else if (distribution instanceof HypergeometricDistribution d) {
      return new CommonsDiscreteLaw(
          Family.HYPERGEOMETRIC,
          d.getNumberOfSuccesses(),
          d.getSampleSize(),
          d.getPopulationSize());
    } else if (distribution instanceof PoissonDistribution d) {
      return new CommonsDiscreteLaw(Family.POISSON, d.getMean(), 0, 0);
    }
    throw new IllegalArgumentException(distribution.getClass().getSimpleName()
        + " is not supported by DiscreteLaw.of. To sample it, use Distributions.of");
  }

  private DiscreteDistribution commons() {
    return switch (family) {
      case BINOMIAL -> BinomialDistribution.of(trials, a);
      case GEOMETRIC -> GeometricDistribution.of(a);
      case HYPERGEOMETRIC -> HypergeometricDistribution.of(population, (int) a, trials);
      case POISSON -> PoissonDistribution.of(a);
    };
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.of(commons()).draw(draws);
  }

  @Override
  public void fill(double[] values, int from, int to, RandomGenerator random) {
    Distributions.of(commons()).fill(values, from, to, random);
  }

  @Override
  public double probability(int k) {
    return commons().probability(k);
  }

  @Override
  public double logProbability(int k) {
    return commons().logProbability(k);
  }

  @Override
  public double cumulativeProbability(int k) {
    return commons().cumulativeProbability(k);
  }

  @Override
  public double survivalProbability(int k) {
    return commons().survivalProbability(k);
  }

  @Override
  public int inverseCumulativeProbability(double p) {
    return commons().inverseCumulativeProbability(p);
  }

  @Override
  public int inverseSurvivalProbability(double p) {
    return commons().inverseSurvivalProbability(p);
  }

  @Override
  public int getSupportLowerBound() {
    return commons().getSupportLowerBound();
  }

  @Override
  public int getSupportUpperBound() {
    return commons().getSupportUpperBound();
  }

  @Override
  public double getMean() {
    return commons().getMean();
  }

  @Override
  public double getVariance() {
    return getSupportLowerBound() == getSupportUpperBound() ? 0 : commons().getVariance();
  }

  @Override
  public double skewness() {
    double thirdOverSecond = switch (family) {
      case BINOMIAL -> 1 - 2 * a;
      case GEOMETRIC -> (2 - a) / a;
      case HYPERGEOMETRIC -> centralMoment(3) / getVariance();
      case POISSON -> 1;
    };
    return LawChecks.defined(
        this,
        "skewness",
        getVariance() > 0 ? thirdOverSecond / Math.sqrt(getVariance()) : Double.NaN);
  }

  @Override
  public double excessKurtosis() {
    double variance = getVariance();
    double kurtosis = switch (family) {
      case BINOMIAL -> (1 - 6 * a * (1 - a)) / variance;
      case GEOMETRIC -> 6 + 1 / variance;
      case HYPERGEOMETRIC -> centralMoment(4) / (variance * variance) - 3;
      case POISSON -> 1 / variance;
    };
    return LawChecks.defined(this, "kurtosis", variance > 0 ? kurtosis : Double.NaN);
  }

  private double centralMoment(int order) {
    double mean = getMean();
    return LawMeans.mean(this, k -> Math.pow(k - mean, order));
  }

  @Override
  public double mode() {
    return Math.floor(
        switch (family) {
          case BINOMIAL -> Math.min(trials, (trials + 1.0) * a);
          case GEOMETRIC -> 0;
          case HYPERGEOMETRIC -> (trials + 1.0) * (a + 1) / (population + 2.0);
          case POISSON -> a;
        });
  }

  @Override
  public double entropy() {
    return family == Family.GEOMETRIC && a < 1
        ? -Math.log(a) - (1 - a) * Math.log1p(-a) / a
        : LawMeans.entropy(this);
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    Complex step =
        Complex.ofCartesian(-2 * Math.pow(Math.sin(t / 2), 2), Math.sin(t)); // exp(it) - 1
    return switch (family) {
      case BINOMIAL ->
        ComplexRatios.log1p(step.multiply(a))
            .multiply(step)
            .multiply(a * trials)
            .exp();
      case GEOMETRIC -> Complex.ONE.divide(step.multiply((a - 1) / a).add(1));
      case HYPERGEOMETRIC ->
        Complex.ofCartesian(
            LawMeans.mean(this, k -> Math.cos(t * k)), LawMeans.mean(this, k -> Math.sin(t * k)));
      case POISSON -> step.multiply(a).exp();
    };
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    if (getVariance() == 0) {
      return Math.exp(t * getMean());
    }
    return switch (family) {
      case BINOMIAL -> Math.exp(trials * Math.log1p(a * Math.expm1(t)));
      case GEOMETRIC -> a / Math.max(0, a - (1 - a) * Math.expm1(t));
      case HYPERGEOMETRIC -> {
        IntToDoubleFunction tilted = k -> t * k + logProbability(k);
        int peak = LawSearches.first(
            k -> tilted.applyAsDouble(k) > tilted.applyAsDouble(k + 1),
            getSupportLowerBound(),
            getSupportUpperBound());
        yield LawMeans.sum(tilted, peak, k -> 1);
      }
      case POISSON -> Math.exp(a * Math.expm1(t));
    };
  }
}
