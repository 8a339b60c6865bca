package org.aleator.pricing.market;

import java.io.Serializable;

/** The instantaneous forward rate behind a {@link DiscountCurve}, for times of at least 0. */
sealed interface ForwardShape extends Serializable permits PiecewiseForwards, SvenssonForwards {
  /** Returns the forward rate; where it jumps, the one after the jump. */
  double rate(double time);

  /** Returns the integral of the forward rate from 0. */
  double integral(double time);

  /** Returns increasing times from 0. The rate is smooth between them, and flat after the last. */
  double[] breaks();
}
