package org.aleator.processes.levy;

import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.schemes.MarkovSchemes;
import org.apache.commons.numbers.complex.Complex;

/**
 * A process from 0 with independent, stationary increments, given by its exponent and a way to draw
 * an increment. Sums, multiples and subordination give further laws.
 *
 * <pre>{@code
 * LevyLaw varianceGamma = LevyLaw.brownian(-0.1, 0.2).subordinatedTo(new GammaSubordinator(1, 0.3));
 * LevyLaw withCrashes = varianceGamma.plus(new CompoundPoisson(0.5, new NormalJumps(-0.2, 0.1)));
 * double[] path = withCrashes.sample(grid, random);
 * }</pre>
 *
 * @since 0.2.0
 */
public interface LevyLaw extends StochasticProcess {
  /** Returns Brownian motion, or with no volatility a straight line. */
  static LevyLaw brownian(double drift, double volatility) {
    return new BrownianLaw(drift, volatility);
  }

  /**
   * Returns ln E[exp(z L)], where L is the value at time 1. At z = iu it is the logarithm of the
   * characteristic function.
   *
   * @throws IllegalArgumentException unless the law {@linkplain #hasMoment has a moment} at the
   *     real part of {@code z}
   */
  Complex exponent(Complex z);

  /** Tells whether E[exp(order L)] is finite. At an end of the range it may answer no. */
  boolean hasMoment(double order);

  /** Returns the law of the change over a positive length of time. */
  Variate increment(double time);

  /** Tells whether paths are known never to fall, so that this law can be a clock. */
  default boolean isIncreasing() {
    return false;
  }

  /** Returns true. A law whose {@link #increment} is an approximation overrides it. */
  @Override
  default boolean isExact() {
    return true;
  }

  @Override
  default Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(grid, 0, dt -> {
      Variate increment = increment(dt);
      return (value, draws) -> value + increment.draw(draws);
    });
  }

  /** Returns the sum of this process and an independent one. */
  default LevyLaw plus(LevyLaw other) {
    return new SumLaw(this, other);
  }

  /** Returns this process multiplied by a number, which may be negative. */
  default LevyLaw times(double factor) {
    return new ScaledLaw(this, factor);
  }

  /**
   * Returns this process run on an independent Lévy clock, which is again a Lévy process.
   *
   * @throws IllegalArgumentException unless the clock {@link #isIncreasing}
   */
  default LevyLaw subordinatedTo(LevyLaw clock) {
    return new SubordinatedLaw(this, clock);
  }

  /**
   * Returns this process run on any independent clock: it moves on by as much time as the clock's
   * main component gains. The components are "value" and "clock". It is exact if both processes
   * are, and a path on which the clock falls is refused.
   */
  default StochasticProcess onClock(StochasticProcess clock) {
    return new ClockedProcess(this, clock);
  }
}
