package org.aleator.processes.laws;

import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The inverse Gaussian (Wald) law, of the time that Brownian motion with drift takes to reach a
 * level.
 *
 * <pre>{@code
 * double late = new InverseGaussianLaw(1, 3).survivalProbability(4);
 * }</pre>
 *
 * @param mean positive
 * @param shape positive; the variance is mean³/shape
 * @since 0.2.0
 */
public record InverseGaussianLaw(double mean, double shape) implements ContinuousLaw {
  /** Checks the parameters. */
  public InverseGaussianLaw {
    Require.positive("mean", mean);
    Require.positive("shape", shape);
  }

  @Override
  public double draw(Draws draws) {
    return draws.inverseGaussian(mean, shape);
  }

  @Override
  public double logDensity(double x) {
    return LawChecks.point(x) <= 0 || x == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : Math.log(shape) / 2 - 1.5 * Math.log(x) - Logs.ROOT_TWO_PI - Math.pow(distance(x), 2);
  }

  @Override
  public double cumulativeProbability(double x) {
    if (LawChecks.point(x) <= 0 || x == Double.POSITIVE_INFINITY) {
      return x <= 0 ? 0 : 1;
    }
    double a = distance(x);
    return Math.min(
        1, (Erfc.value(-a) + Math.exp(-a * a) * Erfcx.value(gap(x) / 2 * (x / mean + 1))) / 2);
  }

  @Override
  public double survivalProbability(double x) {
    double below = cumulativeProbability(x);
    if (below < 0.9 || x == Double.POSITIVE_INFINITY) {
      return 1 - below;
    }
    double a = distance(x);
    double weight = Math.exp(-a * a) / 2;
    if (weight == 0 || gap(x) > 0.5) {
      return weight == 0 ? 0 : weight * (Erfcx.value(a) - Erfcx.value(a + gap(x)));
    }
    // The two terms would cancel, so the slope of erfcx is integrated between them.
    return weight
        * Quadrature.integrate(
            "the tail",
            s -> 2 / Math.sqrt(Math.PI) - 2 * (a + s) * Erfcx.value(a + s),
            0,
            gap(x),
            1e-14);
  }

  /** The density's exponent is minus the square of this. */
  private double distance(double x) {
    return gap(x) / 2 * ((x - mean) / mean);
  }

  private double gap(double x) {
    return Math.sqrt(2 * shape) / Math.sqrt(x);
  }

  @Override
  public double getSupportLowerBound() {
    return 0;
  }

  @Override
  public double getMean() {
    return mean;
  }

  @Override
  public double getVariance() {
    return mean * mean * (mean / shape);
  }

  @Override
  public double skewness() {
    return 3 * Math.sqrt(mean / shape);
  }

  @Override
  public double excessKurtosis() {
    return 15 * mean / shape;
  }

  @Override
  public double mode() {
    return mean / (Math.hypot(1, 1.5 * mean / shape) + 1.5 * mean / shape);
  }

  @Override
  public double entropy() {
    return LawMeans.entropy(this);
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    Complex root = Complex.ofCartesian(1, -2 * mean * (mean / shape) * t).sqrt();
    return Complex.ofCartesian(0, 2 * mean * t).divide(root.add(1)).exp();
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    double square = 1 - 2 * mean * (mean / shape) * t;
    return square < 0 ? Double.POSITIVE_INFINITY : Math.exp(2 * mean * t / (1 + Math.sqrt(square)));
  }
}
