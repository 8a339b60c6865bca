package org.aleator.pricing.calibration;

/**
 * The error of a quote whose weighted squares a calibration minimises.
 *
 * <pre>{@code
 * Calibration.of("heston").withLoss(CalibrationLoss.PRICE).fit(quotes);
 * }</pre>
 *
 * @since 0.2.0
 */
public enum CalibrationLoss {
  /** The model's implied volatility less the market's. */
  VOLATILITY,
  /** The model's present value less the market's. It favours long options near the money. */
  PRICE,
  /** That difference over the market's price out of the money. It favours the cheapest options. */
  RELATIVE_PRICE
}
