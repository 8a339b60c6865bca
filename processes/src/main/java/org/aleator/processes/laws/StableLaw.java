package org.aleator.processes.laws;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.rng.sampling.distribution.StableSampler;

/**
 * Lévy's stable law S(alpha, skew, scale, location) of Samorodnitsky and Taqqu, which Nolan calls
 * S1. It is SciPy's default form, and the law at time 1 of the process {@code AlphaStable}.
 *
 * <pre>{@code
 * double loss = new StableLaw(1.7, -0.2, 0.01, 0).inverseCumulativeProbability(0.001);
 * }</pre>
 *
 * @param alpha the tail index, in [0.1, 2]. This form jumps at 1, so it must be 1 or differ from 1
 *     by 10^-4 or more
 * @param beta the skew, in [-1, 1]; if alpha is 1, either 0 or at least 10^-4 in size
 * @param scale positive; with alpha 2 the variance is 2 scale²
 * @param location the mean, if alpha exceeds 1
 * @since 0.2.0
 */
public record StableLaw(double alpha, double beta, double scale, double location)
    implements ContinuousLaw {
  /** The integrals lose as many digits as this has. It is a little under 1e-4, for rounding. */
  private static final double LEAST_GAP = 0.999e-4;

  /** Checks the parameters. */
  public StableLaw {
    Require.within("alpha", alpha, 0.1, 2);
    Require.check(
        alpha == 1 || Math.abs(alpha - 1) > LEAST_GAP,
        "alpha",
        "be 1 or differ from it by at least 0.0001",
        alpha);
    Require.within("beta", beta, -1, 1);
    Require.check(
        alpha != 1 || beta == 0 || Math.abs(beta) > LEAST_GAP,
        "beta",
        "be 0 or at least 0.0001 in absolute value when alpha is 1",
        beta);
    Require.positive("scale", scale);
    Require.finite("location", location);
  }

  /**
   * Returns how many scales the origin of Nolan's S0, which is near the mode, lies from the
   * location.
   */
  private double shift() {
    return beta * (alpha == 1 ? 2 / Math.PI * Math.log(scale) : Math.tan(Math.PI * alpha / 2));
  }

  private double standardised(double x) {
    return (LawChecks.point(x) - location) / scale - (alpha == 1 ? shift() : 0);
  }

  private StableLaw standard() {
    return new StableLaw(alpha, beta, 1, 0);
  }

  @Override
  public double draw(Draws draws) {
    return location
        + scale * (shift() + StableSampler.of(draws.provider(), alpha, beta).sample());
  }

  @Override
  public double logDensity(double x) {
    return StableIntegrals.logDensity(alpha, beta, standardised(x)) - Math.log(scale);
  }

  @Override
  public double cumulativeProbability(double x) {
    return StableIntegrals.above(alpha, -beta, -standardised(x));
  }

  @Override
  public double survivalProbability(double x) {
    return StableIntegrals.above(alpha, beta, standardised(x));
  }

  @Override
  public double getSupportLowerBound() {
    return alpha < 1 && beta == 1 ? location : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double getSupportUpperBound() {
    return alpha < 1 && beta == -1 ? location : Double.POSITIVE_INFINITY;
  }

  @Override
  public double getMean() {
    return LawChecks.defined(
        this,
        "mean",
        alpha > 1 ? location : Math.abs(beta) == 1 ? beta * Double.POSITIVE_INFINITY : Double.NaN);
  }

  @Override
  public double getVariance() {
    return LawChecks.defined(
        this,
        "variance",
        alpha == 2 ? 2 * scale * scale : alpha > 1 ? Double.POSITIVE_INFINITY : Double.NaN);
  }

  @Override
  public double skewness() {
    return LawChecks.defined(this, "skewness", alpha == 2 ? 0 : Double.NaN);
  }

  @Override
  public double excessKurtosis() {
    return LawChecks.defined(this, "kurtosis", alpha == 2 ? 0 : Double.NaN);
  }

  @Override
  public double mode() {
    if (beta == 0 || alpha == 2) {
      return location;
    }
    double near = standard().shift();
    // A small alpha makes the peak very narrow, so the search runs to the last digit.
    double mode = LawSearches.mode(standard(), near - 1, near, near + 1, 1e-30);
    return location + scale * (mode + (alpha == 1 ? shift() : 0));
  }

  @Override
  public double entropy() {
    return Math.log(scale) + LawMeans.entropy(standard(), standard().mode());
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    double decay = Math.pow(scale * Math.abs(t), alpha);
    if (t == 0 || decay > 750) {
      return t == 0 ? Complex.ONE : Complex.ZERO;
    }
    double twist = alpha == 1 ? -2 / Math.PI * beta * Math.log(Math.abs(t)) : shift();
    return Complex.ofPolar(Math.exp(-decay), location * t + Math.copySign(decay, t) * twist);
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    if (t == 0 || (alpha < 2 && beta != -Math.signum(t))) {
      return t == 0 ? 1 : Double.POSITIVE_INFINITY;
    }
    double factor =
        alpha == 1 ? 2 / Math.PI * Math.log(Math.abs(t)) : -1 / Math.cos(Math.PI * alpha / 2);
    return Math.exp(location * t + factor * Math.pow(scale * Math.abs(t), alpha));
  }
}
