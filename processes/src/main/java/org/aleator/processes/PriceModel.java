package org.aleator.processes;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * A price with a known characteristic function, so that options on it have Fourier prices.
 *
 * <pre>{@code
 * PriceModel model = new Heston(100, 0.03, 0.04, 1.5, 0.04, 0.5, -0.7);
 * double price = EuropeanOption.call(100, 1).fourierPrice(model, 0.03);
 * }</pre>
 */
public interface PriceModel extends StochasticProcess {
  /** Returns the price at time 0. */
  double start();

  /** Returns the growth rate of the expected price: for pricing, interest less dividend yield. */
  double drift();

  /** Returns the expected price at a time. */
  default double forward(double time) {
    return start() * StrictMath.exp(drift() * time);
  }

  /**
   * Returns ln E[(S/F)<sup>z</sup>], where S is the price at {@code time} and F its expectation.
   * The real part of {@code z} lies in the {@link #momentRange}, which is [0, 1] unless the model
   * states a wider one; z = iu gives the characteristic function's logarithm.
   */
  Complex cumulant(Complex z, double time);

  /**
   * Returns the orders of the price's finite moments at a time. A model that states them gets
   * Fourier prices that keep their digits far out of the money, and its {@link #cumulant} must be
   * right for all of them.
   */
  default MomentRange momentRange(double time) {
    return MomentRange.UNSTATED;
  }

  @Override
  default List<String> components() {
    return List.of("price");
  }
}
