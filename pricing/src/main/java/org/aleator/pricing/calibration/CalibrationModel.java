package org.aleator.pricing.calibration;

import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.pricing.quotes.QuoteSet;

/**
 * What {@link Calibration} needs of a model outside the catalogue, such as a surrogate or your own:
 * its parameters, and the volatilities that they give. Arrays of values are in the order of
 * {@link #parameters}.
 *
 * <pre>{@code
 * CalibrationResult<MyProcess> result = Calibration.of(new MyCalibrationModel()).fit(quotes);
 * }</pre>
 *
 * @param <M> what a fit returns, usually a process
 * @since 0.2.0
 */
public interface CalibrationModel<M> {
  /** Returns each parameter's name, bounds and start. Only the starts may depend on the quotes. */
  List<ParameterRange> parameters(QuoteSet quotes);

  /**
   * Returns the function from values within the bounds to the Black volatility of each quote, in
   * the quotes' order. It must be smooth, so a simulation uses the same draws on every call. It
   * throws an {@code IllegalArgumentException} for values that it cannot price, and the search then
   * tries others.
   */
  UnaryOperator<double[]> pricer(QuoteSet quotes);

  /** Returns the model with these values, whose expected price is spot × exp(drift × time). */
  M model(double[] values, double spot, double drift);
}
