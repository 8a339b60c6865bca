package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.complex.Complex;

/** A multiple of a Lévy process. */
record ScaledLaw(LevyLaw law, double factor) implements LevyLaw {
  ScaledLaw {
    Require.finite("factor", factor);
  }

  @Override
  public Complex exponent(Complex z) {
    return law.exponent(z.multiply(factor));
  }

  @Override
  public boolean hasMoment(double order) {
    return law.hasMoment(order * factor);
  }

  @Override
  public Variate increment(double time) {
    Variate unscaled = law.increment(time);
    return draws -> factor * unscaled.draw(draws);
  }

  @Override
  public boolean isIncreasing() {
    return factor >= 0 && law.isIncreasing();
  }

  @Override
  public boolean isExact() {
    return law.isExact();
  }
}
