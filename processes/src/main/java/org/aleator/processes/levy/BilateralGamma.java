package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.complex.Complex;

/**
 * One gamma process less another, plus Brownian motion. Exact. Equal shapes and no volatility give
 * the variance gamma process.
 *
 * <pre>{@code
 * PriceModel model = new LevyPrice(100, 0.05, new BilateralGamma(5, 30, 4, 18, 0));
 * }</pre>
 *
 * @param upShape the shape of the rising process at time 1
 * @param upRate 1 over its scale
 * @param downShape the shape of the falling process at time 1
 * @param downRate 1 over its scale
 * @param volatility that of the Brownian motion, which may be 0
 * @since 0.2.0
 */
public record BilateralGamma(
    double upShape, double upRate, double downShape, double downRate, double volatility)
    implements LevyLaw {
  /** Checks the parameters. */
  public BilateralGamma {
    Require.positive("upShape", upShape);
    Require.positive("upRate", upRate);
    Require.positive("downShape", downShape);
    Require.positive("downRate", downRate);
    Require.nonNegative("volatility", volatility);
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

  private LevyLaw parts() {
    return new TemperedStableSubordinator(upShape, upRate, 0)
        .plus(new TemperedStableSubordinator(downShape, downRate, 0).times(-1))
        .plus(LevyLaw.brownian(0, volatility));
  }
}
