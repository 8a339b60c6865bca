package org.aleator.processes.levy;

import java.util.Objects;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.complex.Complex;

/** The sum of two independent Lévy processes. */
record SumLaw(LevyLaw first, LevyLaw second) implements LevyLaw {
  SumLaw {
    Objects.requireNonNull(second, "other");
  }

  @Override
  public Complex exponent(Complex z) {
    return first.exponent(z).add(second.exponent(z));
  }

  @Override
  public boolean hasMoment(double order) {
    return first.hasMoment(order) && second.hasMoment(order);
  }

  @Override
  public Variate increment(double time) {
    Variate one = first.increment(time);
    Variate other = second.increment(time);
    return draws -> one.draw(draws) + other.draw(draws);
  }

  @Override
  public boolean isIncreasing() {
    return first.isIncreasing() && second.isIncreasing();
  }

  @Override
  public boolean isExact() {
    return first.isExact() && second.isExact();
  }
}
