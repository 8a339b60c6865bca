package org.aleator.processes.levy;

import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.complex.Complex;

/** A Lévy process on an independent, increasing Lévy clock. */
record SubordinatedLaw(LevyLaw law, LevyLaw clock) implements LevyLaw {
  SubordinatedLaw {
    if (!clock.isIncreasing()) {
      throw new IllegalArgumentException("the clock must never fall, but was " + clock);
    }
  }

  @Override
  public Complex exponent(Complex z) {
    return clock.exponent(law.exponent(z));
  }

  @Override
  public boolean hasMoment(double order) {
    return law.hasMoment(order)
        && clock.hasMoment(law.exponent(Complex.ofCartesian(order, 0)).getReal());
  }

  @Override
  public Variate increment(double time) {
    Variate elapsed = clock.increment(time);
    return draws -> ClockedProcess.change(law, elapsed.draw(draws), draws);
  }

  @Override
  public boolean isIncreasing() {
    return law.isIncreasing();
  }

  @Override
  public boolean isExact() {
    return law.isExact() && clock.isExact();
  }
}
