package org.aleator.processes.laws;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The law of the greatest of many values.
 *
 * <pre>{@code
 * double hundredYearFlood = new GeneralisedExtremeValueLaw(3, 0.5, 0.1).inverseSurvivalProbability(0.01);
 * }</pre>
 *
 * @param location the value below which the probability is 1/e
 * @param scale positive
 * @param shape ξ, in [-10, 10]: positive for a heavy upper tail, 0 for Gumbel's law, negative for
 *     an upper bound. SciPy's {@code c} is -ξ
 * @since 0.2.0
 */
public record GeneralisedExtremeValueLaw(double location, double scale, double shape)
    implements ContinuousLaw {
  static final double EULER = 0.5772156649015329;

  /** For a smaller shape the gamma functions in the moments cancel, so they are integrated. */
  private static final double SMALL_SHAPE = 0.1;

  /** Checks the parameters. */
  public GeneralisedExtremeValueLaw {
    Objects.requireNonNull(Distributions.generalisedExtremeValue(location, scale, shape));
  }

  /** Returns the value of Gumbel's law that has the same rank. */
  private double gumbel(double x) {
    double z = (LawChecks.point(x) - location) / scale;
    return shape == 0 || Math.abs(shape * z) < 1e-17
        ? z
        : Math.log1p(Math.max(-1, shape * z)) / shape;
  }

  private double fromGumbel(double y) {
    return location + scale * (shape == 0 ? y : Exp.decayIntegral(-shape, y));
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.generalisedExtremeValue(location, scale, shape).draw(draws);
  }

  @Override
  public double logDensity(double x) {
    double y = gumbel(x);
    if (Double.isInfinite(y)) {
      return shape > -1 || x != getSupportUpperBound()
          ? Double.NEGATIVE_INFINITY
          : shape == -1 ? -Math.log(scale) : Double.POSITIVE_INFINITY;
    }
    return -(1 + shape) * y - Math.exp(-y) - Math.log(scale);
  }

  @Override
  public double cumulativeProbability(double x) {
    return Math.exp(-Math.exp(-gumbel(x)));
  }

  @Override
  public double survivalProbability(double x) {
    return -Math.expm1(-Math.exp(-gumbel(x)));
  }

  @Override
  public double inverseCumulativeProbability(double p) {
    Require.within("p", p, 0, 1);
    return fromGumbel(-Math.log(-Math.log(p)));
  }

  @Override
  public double inverseSurvivalProbability(double p) {
    Require.within("p", p, 0, 1);
    return fromGumbel(-Math.log(-Math.log1p(-p)));
  }

  @Override
  public double getSupportLowerBound() {
    return fromGumbel(Double.NEGATIVE_INFINITY);
  }

  @Override
  public double getSupportUpperBound() {
    return fromGumbel(Double.POSITIVE_INFINITY);
  }

  @Override
  public double getMean() {
    return location + scale * standardMean(shape);
  }

  @Override
  public double getVariance() {
    return LawChecks.defined(this, "variance", scale * scale * centralMoment(shape, 2));
  }

  @Override
  public double skewness() {
    return LawChecks.defined(this, "skewness", standardisedMoment(shape, 3));
  }

  @Override
  public double excessKurtosis() {
    return LawChecks.defined(this, "kurtosis", standardisedMoment(shape, 4) - 3);
  }

  private static double standardMean(double shape) {
    if (Math.abs(shape) < SMALL_SHAPE) {
      return Substitution.extremeValue(shape).mean(x -> x);
    }
    return shape < 1 ? (Gamma.value(1 - shape) - 1) / shape : Double.POSITIVE_INFINITY;
  }

  /** Is NaN where the variance is not finite. */
  static double standardisedMoment(double shape, int order) {
    return centralMoment(shape, order) / Math.pow(centralMoment(shape, 2), order / 2.0);
  }

  private static double centralMoment(double shape, int order) {
    if (order * shape >= 1) {
      return shape < 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else if (Math.abs(shape) < SMALL_SHAPE) {
      double mean = standardMean(shape);
      return Substitution.extremeValue(shape).mean(x -> Math.pow(x - mean, order));
    }
    double sum = 0;
    double coefficient = 1;
    for (int k = order; k >= 0; k--) {
      sum += coefficient * Gamma.value(1 - k * shape);
      coefficient *= -Gamma.value(1 - shape) * k / (order - k + 1);
    }
    return sum / Math.pow(shape, order);
  }

  @Override
  public double mode() {
    return fromGumbel(-Math.log1p(Math.max(-1, shape)));
  }

  @Override
  public double entropy() {
    return Math.log(scale) + EULER * (1 + shape) + 1;
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    return Complex.ofCis(location * t)
        .multiply(Substitution.extremeValue(shape).characteristicFunction(scale * t));
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    double s = scale * t;
    if (shape == 0) {
      return s >= 1 ? Double.POSITIVE_INFINITY : Math.exp(location * t + LogGamma.value(1 - s));
    }
    boolean diverges = s > 0 ? shape > 0 : s < 0 && (shape < -1 || (shape == -1 && s <= -1));
    return diverges
        ? Double.POSITIVE_INFINITY
        : Substitution.extremeValue(shape).momentGeneratingFunction(s, location / scale);
  }
}
