package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.LevyLaw;
import org.apache.commons.numbers.complex.Complex;

/**
 * Brownian motion from 0 plus jumps of any law at a steady rate. Exact. As a {@link LevyPrice} it
 * is {@link Merton} for normal jumps and {@link Kou} for double exponential ones.
 *
 * <pre>{@code
 * double[] path = new JumpDiffusion(0, 0.2, 3, new GammaJumps(2, 0.05)).sample(grid, random);
 * }</pre>
 *
 * @param drift the rate of change between jumps
 * @param volatility that of the Brownian motion
 * @param intensity the mean number of jumps in unit time
 * @param jumps the law of a jump, as for {@link CompoundPoisson}
 * @since 0.2.0
 */
public record JumpDiffusion(double drift, double volatility, double intensity, Variate jumps)
    implements LevyLaw {
  /** Checks the parameters. */
  public JumpDiffusion {
    Require.finite("drift", drift);
    Require.nonNegative("volatility", volatility);
    new CompoundPoisson(intensity, jumps);
  }

  @Override
  public Complex exponent(Complex z) {
    return parts().exponent(z);
  }

  @Override
  public boolean hasMoment(double order) {
    return parts().hasMoment(order);
  }

  @Override
  public Variate increment(double time) {
    return parts().increment(time);
  }

  @Override
  public boolean isIncreasing() {
    return parts().isIncreasing();
  }

  private LevyLaw parts() {
    return LevyLaw.brownian(drift, volatility).plus(new CompoundPoisson(intensity, jumps));
  }
}
