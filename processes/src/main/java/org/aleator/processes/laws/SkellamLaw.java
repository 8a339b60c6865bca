package org.aleator.processes.laws;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of the first of two independent Poisson counts less the second.
 *
 * <pre>{@code
 * double homeWin = new SkellamLaw(1.5, 1.1).survivalProbability(0);
 * }</pre>
 *
 * @param firstMean from 0 to 10^8
 * @param secondMean from 0 to 10^8
 * @since 0.2.0
 */
public record SkellamLaw(double firstMean, double secondMean) implements DiscreteLaw {
  /** Checks the parameters. */
  public SkellamLaw {
    Require.within("firstMean", firstMean, 0, PoissonMixture.MOST_MEAN);
    Require.within("secondMean", secondMean, 0, PoissonMixture.MOST_MEAN);
  }

  /** The difference exceeds k ≥ 0 if arrival k + 1 + (the second count) comes by the first mean. */
  private PoissonMixture arrival(int k) {
    return k >= 0
        ? new PoissonMixture(k + 1.0, secondMean)
        : new PoissonMixture(-(double) k, firstMean);
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.skellam(firstMean, secondMean).draw(draws);
  }

  @Override
  public double logProbability(int k) {
    return k >= 0
        ? arrival(k).logDensity(firstMean)
        : new PoissonMixture(1.0 - k, firstMean).logDensity(secondMean);
  }

  @Override
  public double probability(int k) {
    return Math.exp(logProbability(k));
  }

  @Override
  public double cumulativeProbability(int k) {
    return k >= 0 ? arrival(k).above(firstMean) : arrival(k).below(secondMean);
  }

  @Override
  public double survivalProbability(int k) {
    return k >= 0 ? arrival(k).below(firstMean) : arrival(k).above(secondMean);
  }

  @Override
  public int inverseCumulativeProbability(double p) {
    Require.within("p", p, 0, 1);
    return quantile(p, 1 - p);
  }

  @Override
  public int inverseSurvivalProbability(double p) {
    Require.within("p", p, 0, 1);
    return quantile(1 - p, p);
  }

  private int quantile(double below, double above) {
    return above == 0
        ? getSupportUpperBound()
        : LawSearches.first(
            k -> below <= above
                ? cumulativeProbability(k) >= below
                : survivalProbability(k) <= above,
            getSupportLowerBound(),
            getSupportUpperBound());
  }

  @Override
  public int getSupportLowerBound() {
    return secondMean == 0 ? 0 : Integer.MIN_VALUE;
  }

  @Override
  public int getSupportUpperBound() {
    return firstMean == 0 ? 0 : Integer.MAX_VALUE;
  }

  @Override
  public double getMean() {
    return firstMean - secondMean;
  }

  @Override
  public double getVariance() {
    return firstMean + secondMean;
  }

  @Override
  public double skewness() {
    return LawChecks.defined(this, "skewness", getMean() / Math.pow(getVariance(), 1.5));
  }

  @Override
  public double excessKurtosis() {
    return LawChecks.defined(this, "kurtosis", getVariance() > 0 ? 1 / getVariance() : Double.NaN);
  }

  @Override
  public double mode() {
    int near = (int) getMean();
    return LawSearches.first(
        k -> logProbability(k) > logProbability(k + 1),
        Math.max(near - 1, getSupportLowerBound()),
        near + 1);
  }

  @Override
  public double entropy() {
    return LawMeans.entropy(this);
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    return Complex.ofPolar(
        Math.exp(-2 * getVariance() * Math.pow(Math.sin(t / 2), 2)), getMean() * Math.sin(t));
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    return Math.exp((firstMean == 0 ? 0 : firstMean * Math.expm1(t))
        + (secondMean == 0 ? 0 : secondMean * Math.expm1(-t)));
  }
}
