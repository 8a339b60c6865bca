package org.aleator.processes.levy;

import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of a jump whose transform is known for complex arguments, as Fourier prices need.
 *
 * <pre>{@code
 * JumpLaw jumps = new DoubleExponentialJumps(0.4, 10, 5);
 * PriceModel kou = new LevyPrice(100, 0.05, new JumpDiffusion(0, 0.16, 1, jumps));
 * }</pre>
 *
 * @since 0.2.0
 */
public interface JumpLaw extends Variate {
  /**
   * Returns E[exp(z J)] - 1, the exponent of such jumps J when they arrive at the rate 1.
   *
   * @throws IllegalArgumentException unless the law {@linkplain #hasMoment has a moment} at the
   *     real part of {@code z}
   */
  Complex exponent(Complex z);

  /** Tells whether E[exp(order J)] is finite. */
  boolean hasMoment(double order);

  /** Tells whether a jump is known never to be negative. */
  default boolean isIncreasing() {
    return false;
  }
}
