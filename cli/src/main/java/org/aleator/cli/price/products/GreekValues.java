package org.aleator.cli.price.products;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.cli.price.terms.Result;
import org.aleator.pricing.Greeks;

/** Greeks as a result shows them. */
final class GreekValues {
  private GreekValues() {}

  static Map<String, Double> named(Greeks greeks) {
    Map<String, Double> named = new LinkedHashMap<>();
    named.put("delta", greeks.delta());
    named.put("gamma", greeks.gamma());
    named.put("vega", greeks.vega());
    named.put("theta", greeks.theta());
    named.put("rho", greeks.rho());
    named.put("dividendRho", greeks.dividendRho());
    named.put("vanna", greeks.vanna());
    named.put("volga", greeks.volga());
    return named;
  }

  /** Returns the Greeks of a price in a forward, which no dividend moves. */
  static Map<String, Double> inForward(Greeks greeks) {
    Map<String, Double> named = named(greeks);
    named.put("rho", greeks.rho() + greeks.dividendRho());
    named.remove("dividendRho");
    return named;
  }

  /** Adds the Greeks that exist. At a kink the price still stands, with a warning. */
  static Result add(Result result, Supplier<Map<String, Double>> greeks) {
    Map<String, Double> finite = new LinkedHashMap<>();
    try {
      greeks.get().forEach((name, value) -> {
        if (Double.isFinite(value)) {
          finite.put(name, value + 0.0); // Without the sign of a zero.
        } else {
          result.warning(name + " is left out, since it is not finite here");
        }
      });
    } catch (IllegalArgumentException e) {
      result.warning("the Greeks are left out: " + e.getMessage());
    }
    return result.with("greeks", finite);
  }
}
