package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.levy.increments.LevyChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * Jumps up or down by exponential amounts, as in Kou's model.
 *
 * <pre>{@code
 * LevyLaw total = new CompoundPoisson(3, new DoubleExponentialJumps(0.4, 10, 5));
 * }</pre>
 *
 * @param upChance the probability that a jump is upward
 * @param upRate 1 over an upward jump's mean
 * @param downRate 1 over a downward jump's mean
 * @since 0.2.0
 */
public record DoubleExponentialJumps(double upChance, double upRate, double downRate)
    implements JumpLaw {
  /** Checks the parameters. */
  public DoubleExponentialJumps {
    Require.within("upChance", upChance, 0, 1);
    Require.positive("upRate", upRate);
    Require.positive("downRate", downRate);
  }

  @Override
  public double draw(Draws draws) {
    return draws.exponential() / (draws.uniform() < upChance ? upRate : -downRate);
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    Complex up = upChance == 0 ? Complex.ZERO : z.divide(z.subtractFrom(upRate));
    Complex down = upChance == 1 ? Complex.ZERO : z.divide(z.add(downRate));
    return up.multiply(upChance).subtract(down.multiply(1 - upChance));
  }

  @Override
  public boolean hasMoment(double order) {
    return (upChance == 0 || order < upRate) && (upChance == 1 || order > -downRate);
  }

  @Override
  public boolean isIncreasing() {
    return upChance == 1;
  }
}
