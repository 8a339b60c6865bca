package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.events.Arrivals;
import org.aleator.processes.levy.LevyLaw;
import org.apache.commons.numbers.complex.Complex;

/**
 * The count of events that arrive independently at a steady rate. Exact.
 *
 * <pre>{@code
 * double[] counts = new PoissonProcess(10).sample(grid, random);
 * }</pre>
 *
 * <p>A path on a grid draws a count for each step, so it differs from the {@link #events} of the
 * same seed.
 *
 * @param intensity the mean number of events in unit time
 */
public record PoissonProcess(double intensity) implements LevyLaw, Arrivals {
  /** Checks the parameter. */
  public PoissonProcess {
    Require.nonNegative("intensity", intensity);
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
    return intensity == 0 ? Complex.ZERO : z.multiply(ComplexRatios.expm1(z)).multiply(intensity);
  }

  @Override
  public boolean hasMoment(double order) {
    return true;
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    return draws -> draws.poisson(intensity * time);
  }

  @Override
  public boolean isIncreasing() {
    return true;
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    Require.within("intensity × horizon", intensity * horizon, 0, MAX_EVENTS);
    double time = draws.exponential() / intensity;
    for (; intensity > 0 && time <= horizon; time += draws.exponential() / intensity) {
      sink.accept(time, 0, 1);
    }
  }
}
