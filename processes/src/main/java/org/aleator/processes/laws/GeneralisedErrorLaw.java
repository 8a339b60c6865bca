package org.aleator.processes.laws;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The law whose density is proportional to exp(-|(x - location)/scale|^shape).
 *
 * <pre>{@code
 * double kurtosis = new GeneralisedErrorLaw(0, 1, 1.4).excessKurtosis();
 * }</pre>
 *
 * @param location the centre
 * @param scale positive
 * @param shape at least 0.01; 1 gives Laplace's law, 2 the normal, and a large one nearly the
 *     uniform
 * @since 0.2.0
 */
public record GeneralisedErrorLaw(double location, double scale, double shape)
    implements ContinuousLaw {
  /** Checks the parameters. */
  public GeneralisedErrorLaw {
    Objects.requireNonNull(Distributions.generalisedError(location, scale, shape));
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.generalisedError(location, scale, shape).draw(draws);
  }

  @Override
  public double logDensity(double x) {
    return -Math.pow(Math.abs(LawChecks.point(x) - location) / scale, shape)
        - Math.log(2 * scale)
        - LogGamma.value(1 + 1 / shape);
  }

  @Override
  public double cumulativeProbability(double x) {
    return above((location - LawChecks.point(x)) / scale);
  }

  @Override
  public double survivalProbability(double x) {
    return above((LawChecks.point(x) - location) / scale);
  }

  private double above(double z) {
    double power = Math.pow(Math.abs(z), shape);
    if (power < 1e-300) {
      return 0.5 - z / (2 * Gamma.value(1 + 1 / shape)); // The density is flat up to z.
    }
    double tail = Double.isInfinite(power) ? 0 : RegularizedGamma.Q.value(1 / shape, power) / 2;
    return z > 0 ? tail : 1 - tail;
  }

  /** Returns ln E|(X - location)/scale|^order. */
  private double logMoment(int order) {
    return LogGamma.value((order + 1) / shape) - LogGamma.value(1 / shape);
  }

  private Substitution distance() {
    return Substitution.gammaPower(1 / shape, 1 / shape, scale);
  }

  @Override
  public double getMean() {
    return location;
  }

  @Override
  public double getVariance() {
    return Math.exp(2 * Math.log(scale) + logMoment(2));
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return Math.exp(logMoment(4) - 2 * logMoment(2)) - 3;
  }

  @Override
  public double mode() {
    return location;
  }

  @Override
  public double entropy() {
    return 1 / shape - logDensity(location);
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    return Complex.ofCis(location * t)
        .multiply(distance().characteristicFunction(t).getReal());
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    if (t != 0 && (shape < 1 || (shape == 1 && Math.abs(t) * scale >= 1))) {
      return Double.POSITIVE_INFINITY;
    }
    return (distance().momentGeneratingFunction(t, location)
            + distance().momentGeneratingFunction(-t, -location))
        / 2;
  }
}
