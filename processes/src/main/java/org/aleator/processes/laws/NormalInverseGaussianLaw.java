package org.aleator.processes.laws;

import java.util.Objects;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;

/**
 * Barndorff-Nielsen's law for returns: a normal value whose variance is inverse Gaussian.
 *
 * <pre>{@code
 * double crash = new NormalInverseGaussianLaw(60, -5, 0.01, 0).cumulativeProbability(-0.1);
 * }</pre>
 *
 * @param steepness α, positive; the tails fall at the exponential rates α ± β
 * @param asymmetry β, smaller in size than α
 * @param scale δ, positive
 * @param location μ
 * @since 0.2.0
 */
public record NormalInverseGaussianLaw(
    double steepness, double asymmetry, double scale, double location) implements ContinuousLaw {
  /** Checks the parameters. */
  public NormalInverseGaussianLaw {
    Objects.requireNonNull(
        Distributions.normalInverseGaussian(steepness, asymmetry, scale, location));
  }

  /** Returns √(α² - β²). */
  private double gamma() {
    return Math.sqrt((steepness - asymmetry) * (steepness + asymmetry));
  }

  private NormalInverseGaussianLaw centred() {
    return new NormalInverseGaussianLaw(steepness, asymmetry, scale, 0);
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.normalInverseGaussian(steepness, asymmetry, scale, location)
        .draw(draws);
  }

  @Override
  public double logDensity(double x) {
    double y = LawChecks.point(x) - location;
    double radius = Math.hypot(scale, y);
    double far = steepness * radius;
    if (Double.isInfinite(2 * far)) {
      return Double.NEGATIVE_INFINITY;
    }
    double near = scale * gamma() + asymmetry * y;
    // far² - near² is the square of this, which avoids cancellation.
    double root = gamma() * y - asymmetry * scale;
    return Math.log(steepness * scale / Math.PI)
        - Math.log(radius)
        + Math.log(scaledBesselK1(far))
        - (near > 0 ? root * (root / (far + near)) : far - near);
  }

  /** K₁(z) e^z = ∫ exp(z - z cosh u) cosh u du from 0 to ∞, by the trapezoid rule. */
  private static double scaledBesselK1(double z) {
    if (z < 1e-9) {
      return 1 / z + 1;
    }
    double step = Math.min(0.2, 0.5 / Math.sqrt(z));
    double sum = 0.5;
    double term = 1;
    for (int k = 1; term > 1e-18 * sum; k++) {
      double grown = Math.expm1(k * step);
      double coshLess1 = grown * grown / (2 + 2 * grown);
      term = Math.exp(-z * coshLess1) * (1 + coshLess1);
      sum += term;
    }
    return step * sum;
  }

  @Override
  public double cumulativeProbability(double x) {
    return centred().beyond(LawChecks.point(x) - location, Double.NEGATIVE_INFINITY);
  }

  @Override
  public double survivalProbability(double x) {
    return centred().beyond(LawChecks.point(x) - location, Double.POSITIVE_INFINITY);
  }

  /** Integrates the density away from the mode, and takes the complement if need be. */
  private double beyond(double x, double end) {
    double away = x < mode() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    double tail =
        Math.exp(Integrals.logOfTail(this::logDensity, x, away, peakWidth() + Math.abs(x)));
    return away == end ? tail : 1 - tail;
  }

  private double peakWidth() {
    return Math.min(scale, Math.sqrt(getVariance()));
  }

  @Override
  public double getMean() {
    return location + scale * asymmetry / gamma();
  }

  @Override
  public double getVariance() {
    return scale / gamma() * Math.pow(steepness / gamma(), 2);
  }

  @Override
  public double skewness() {
    return 3 * asymmetry / steepness / Math.sqrt(scale * gamma());
  }

  @Override
  public double excessKurtosis() {
    return 3 * (1 + 4 * Math.pow(asymmetry / steepness, 2)) / (scale * gamma());
  }

  @Override
  public double mode() {
    // It lies between the location and the mean.
    double mean = centred().getMean();
    return mean == 0
        ? location
        : location
            + LawSearches.mode(
                centred(), Math.min(0, mean), mean / 2, Math.max(0, mean), 1e-8 * peakWidth());
  }

  @Override
  public double entropy() {
    return LawMeans.entropy(centred());
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    Complex change = Complex.ofCartesian(t * t, -2 * asymmetry * t);
    return change.isInfinite()
        ? Complex.ZERO
        : change
            .multiply(-scale)
            .divide(change.add(gamma() * gamma()).sqrt().add(gamma()))
            .addImaginary(location * t)
            .exp();
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    double square = (steepness - asymmetry - t) * (steepness + asymmetry + t);
    return square < 0
        ? Double.POSITIVE_INFINITY
        : Math.exp(location * t + scale * t * (2 * asymmetry + t) / (gamma() + Math.sqrt(square)));
  }
}
