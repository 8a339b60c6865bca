package org.aleator.pricing.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.pricing.calibration.search.ParameterNames;

/**
 * A fitted model, how well it fits, and the reasons to doubt it.
 *
 * <pre>{@code
 * CalibrationResult<StochasticProcess> result = Calibration.of("heston").fit(quotes);
 * double correlation = result.parameter("correlation");
 * result.warnings().forEach(System.err::println);
 * }</pre>
 *
 * @param <M> the type of the model
 * @param model the fitted model
 * @param parameters fitted and fixed, by the names and in the order of the model's record. Each is
 *     a {@code Double}, or a list or matrix of them. {@link Calibration} puts {@code start} and
 *     {@code drift} first, so that the catalogue can rebuild the process from this map
 * @param volatilities the model's volatility for each quote, in the quotes' order
 * @param errors each of those less the market's
 * @param rmse the root of the errors' mean square under the quotes' weights, whatever the loss
 * @param converged whether the search ended at a minimum, which may be a local one
 * @param onBound the fitted parameters that ended on a bound, named like {@code correlation} or
 *     {@code variances[0]}
 * @param warnings reasons to doubt the fit, in words; none if all is well
 * @since 0.2.0
 */
public record CalibrationResult<M>(
    M model,
    Map<String, Object> parameters,
    List<Double> volatilities,
    List<Double> errors,
    double rmse,
    boolean converged,
    List<String> onBound,
    List<String> warnings) {
  /** Checks the numbers and copies the collections. */
  public CalibrationResult {
    Objects.requireNonNull(model, "model");
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    volatilities = Require.finite("volatilities", volatilities);
    errors = Require.finite("errors", errors);
    Require.nonNegative("rmse", rmse);
    onBound = List.copyOf(onBound);
    warnings = List.copyOf(warnings);
  }

  /** Returns {@link #volatilities} in a new array, which another language can copy at once. */
  public double[] volatilityArray() {
    return volatilities.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Returns one number of the parameters, named like {@code correlation} or {@code variances[0]}.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public double parameter(String name) {
    Map<String, Double> numbers = ParameterNames.flatten(parameters);
    Double value = numbers.get(name);
    if (value == null) {
      throw ParameterNames.unknown(name, numbers.keySet());
    }
    return value;
  }
}
