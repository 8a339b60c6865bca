package org.aleator.processes.laws;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of a sum of squared normal values of variance 1, whose means need not be 0.
 *
 * <pre>{@code
 * double power = new NoncentralChiSquaredLaw(3, 8).survivalProbability(7.81);
 * }</pre>
 *
 * @param degreesOfFreedom the number of values, which may be a fraction; positive, and up to 10^8
 * @param noncentrality the sum of their squared means, from 0 to 10^8
 * @since 0.2.0
 */
public record NoncentralChiSquaredLaw(double degreesOfFreedom, double noncentrality)
    implements ContinuousLaw {
  /** Checks the parameters. */
  public NoncentralChiSquaredLaw {
    Require.positive("degreesOfFreedom", degreesOfFreedom);
    Require.within("degreesOfFreedom", degreesOfFreedom, 0, PoissonMixture.MOST_MEAN);
    Require.within("noncentrality", noncentrality, 0, PoissonMixture.MOST_MEAN);
  }

  private PoissonMixture half() {
    return new PoissonMixture(degreesOfFreedom / 2, noncentrality / 2);
  }

  @Override
  public double draw(Draws draws) {
    return draws.noncentralChiSquared(degreesOfFreedom, noncentrality);
  }

  @Override
  public double logDensity(double x) {
    return LawChecks.point(x) < 0 || x == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : half().logDensity(x / 2) - Math.log(2);
  }

  @Override
  public double cumulativeProbability(double x) {
    return LawChecks.point(x) <= 0
        ? 0
        : x == Double.POSITIVE_INFINITY ? 1 : half().below(x / 2);
  }

  @Override
  public double survivalProbability(double x) {
    return LawChecks.point(x) <= 0
        ? 1
        : x == Double.POSITIVE_INFINITY ? 0 : half().above(x / 2);
  }

  @Override
  public double getSupportLowerBound() {
    return 0;
  }

  @Override
  public double getMean() {
    return degreesOfFreedom + noncentrality;
  }

  @Override
  public double getVariance() {
    return 2 * (degreesOfFreedom + 2 * noncentrality);
  }

  @Override
  public double skewness() {
    return 8 * (degreesOfFreedom + 3 * noncentrality) / Math.pow(getVariance(), 1.5);
  }

  @Override
  public double excessKurtosis() {
    return 48 * (degreesOfFreedom + 4 * noncentrality) / Math.pow(getVariance(), 2);
  }

  @Override
  public double mode() {
    return degreesOfFreedom < 2 || (degreesOfFreedom == 2 && noncentrality <= 2)
        ? 0
        : LawSearches.mode(this, 0, getMean() - 2, getMean(), 1e-9);
  }

  @Override
  public double entropy() {
    return LawMeans.entropy(this);
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    Complex base = Complex.ofCartesian(1, -2 * t);
    return Complex.ofCartesian(0, noncentrality * t)
        .divide(base)
        .subtract(base.log().multiply(degreesOfFreedom / 2))
        .exp();
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    return t >= 0.5
        ? Double.POSITIVE_INFINITY
        : Math.exp(noncentrality * t / (1 - 2 * t) - degreesOfFreedom / 2 * Math.log1p(-2 * t));
  }
}
