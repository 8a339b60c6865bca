package org.aleator.pricing.calibration.search;

import java.util.function.DoubleUnaryOperator;
import org.aleator.pricing.calibration.CalibrationLoss;

/**
 * One quote of any product, as the search sees it.
 *
 * @param label what messages call it
 * @param volatility the market's
 * @param weight the factor on its squared error
 * @param error from the model's volatility to the error under the chosen loss
 */
public record FitTarget(String label, double volatility, double weight, DoubleUnaryOperator error) {
  /** Below this, the square of a relative error could overflow. */
  private static final double LEAST_PRICE = 1e-100;

  /** Returns a target whose error is that of its volatility. */
  public static FitTarget of(String label, double volatility, double weight) {
    return new FitTarget(label, volatility, weight, model -> model - volatility);
  }

  /** Returns a target under any loss, given its price out of the money at each volatility. */
  public static FitTarget of(
      String label,
      double volatility,
      double weight,
      CalibrationLoss loss,
      DoubleUnaryOperator price) {
    if (loss == CalibrationLoss.VOLATILITY || weight == 0) {
      return of(label, volatility, weight);
    }
    double market = price.applyAsDouble(volatility);
    double unit = loss == CalibrationLoss.PRICE ? 1 : market;
    if (unit < LEAST_PRICE) {
      throw new IllegalArgumentException(label + " is worth only " + market
          + ", too little for a relative error; leave it out, or fit volatilities");
    }
    return new FitTarget(
        label, volatility, weight, model -> (price.applyAsDouble(model) - market) / unit);
  }
}
