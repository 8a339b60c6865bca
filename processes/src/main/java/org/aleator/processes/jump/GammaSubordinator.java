package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.LevyLaw;
import org.aleator.processes.levy.increments.LevyChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * The increasing process from 0 with independent gamma increments. Exact.
 *
 * <pre>{@code
 * double[] wear = new GammaSubordinator(1, 0.2).sample(grid, random);
 * }</pre>
 *
 * @param mean the mean at time 1
 * @param variance the variance at time 1
 */
public record GammaSubordinator(double mean, double variance) implements LevyLaw {
  /** Checks the parameters. */
  public GammaSubordinator {
    Require.positive("mean", mean);
    Require.positive("variance", variance);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return LevyLaw.super.scheme(grid);
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    return z.multiply(mean).multiply(ComplexRatios.log1p(z.multiply(-variance / mean)));
  }

  @Override
  public boolean hasMoment(double order) {
    return order < mean / variance;
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    double scale = variance / mean;
    return draws -> scale * draws.gamma(mean * time / scale);
  }

  @Override
  public boolean isIncreasing() {
    return true;
  }
}
