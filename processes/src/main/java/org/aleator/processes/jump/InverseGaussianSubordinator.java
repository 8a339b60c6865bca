package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.LevyLaw;
import org.aleator.processes.levy.increments.LevyChecks;
import org.aleator.processes.schemes.MarkovSchemes;
import org.apache.commons.numbers.complex.Complex;

/**
 * The increasing process from 0 with independent inverse Gaussian increments. Exact.
 *
 * <pre>{@code
 * double[] clock = new InverseGaussianSubordinator(1, 0.2).sample(grid, random);
 * }</pre>
 *
 * @param mean the mean at time 1
 * @param variance the variance at time 1
 */
public record InverseGaussianSubordinator(double mean, double variance) implements LevyLaw {
  /** Checks the parameters. */
  public InverseGaussianSubordinator {
    Require.positive("mean", mean);
    Require.positive("variance", variance);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(
        grid, 0, dt -> (value, draws) -> value + draws.inverseGaussian(mean * dt, shape(dt)));
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    return z.multiply(2 * mean)
        .divide(z.multiply(2 * variance / mean).subtractFrom(1).sqrt().add(1));
  }

  @Override
  public boolean hasMoment(double order) {
    return order <= mean / variance / 2;
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    // A random clock often gains so little that the shape underflows, as the value then would.
    return shape(time) < Double.MIN_NORMAL
        ? draws -> 0
        : draws -> draws.inverseGaussian(mean * time, shape(time));
  }

  @Override
  public boolean isIncreasing() {
    return true;
  }

  private double shape(double time) {
    return mean * mean * mean * time * time / variance;
  }
}
