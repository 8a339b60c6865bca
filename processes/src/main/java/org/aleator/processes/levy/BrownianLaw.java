package org.aleator.processes.levy;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.schemes.PathByPath;
import org.apache.commons.numbers.complex.Complex;

/** Brownian motion from 0. */
record BrownianLaw(double drift, double volatility) implements LevyLaw {
  BrownianLaw {
    Require.finite("drift", drift);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public Complex exponent(Complex z) {
    return z.multiply(z.multiply(volatility * volatility / 2).add(drift));
  }

  @Override
  public boolean hasMoment(double order) {
    return true;
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    double deviation = volatility * Math.sqrt(time);
    return draws -> drift * time + deviation * draws.gaussian();
  }

  @Override
  public boolean isIncreasing() {
    return volatility == 0 && drift >= 0;
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
