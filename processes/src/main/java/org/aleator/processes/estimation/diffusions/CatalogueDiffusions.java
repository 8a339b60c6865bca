package org.aleator.processes.estimation.diffusions;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.catalogue.TypedParameter;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/** The catalogue's diffusions that can be fitted, and first guesses at them in the data's unit. */
final class CatalogueDiffusions {
  static final List<String> NAMES = List.of(
      "bm",
      "ou",
      "vasicek",
      "gbm",
      "cev",
      "cir",
      "ckls",
      "averaged-ckls",
      "jacobi",
      "three-halves",
      "ait-sahalia",
      "quadratic-drift",
      "feller-logistic",
      "kimura",
      "pearson",
      "hyperbolic",
      "gompertz",
      "radial-ou",
      "bounded-correlation",
      "teng-correlation");

  private CatalogueDiffusions() {}

  static ProcessType named(String name) {
    if (!NAMES.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(name + " is not a diffusion in one variable with constant"
          + " parameters; choose one of " + String.join(", ", NAMES));
    }
    return Processes.named(name);
  }

  static boolean isScale(String parameter) {
    return List.of("volatility", "scale", "noisePower").contains(parameter);
  }

  /** Adds to the known parameters those of a process that reverts and varies as the series does. */
  static Map<String, Object> guesses(
      ProcessType type,
      Map<String, Object> known,
      double[] values,
      double dt,
      boolean endsAllowed) {
    Coefficients.of(type.with(Map.of())).checkInside(values, endsAllowed);
    LevelsAndChanges steps = new LevelsAndChanges(values);
    double pull = ReversionRegression.ordinary(steps).reversion().pull();
    double rate = Math.max(1.0 / steps.count(), Math.min(0.5, pull)) / dt;
    double mean = SeriesArithmetic.mean(values);
    double spread = Math.sqrt(SeriesArithmetic.dot(steps.levels(), steps.levels()) / steps.count());
    Map<String, Object> guesses = new HashMap<>(known);
    for (TypedParameter parameter : type.typedParameters()) {
      String name = parameter.name();
      if (parameter.choices().isEmpty()) {
        guesses.putIfAbsent(name, guess(type.name(), name, rate, mean, spread));
      }
    }
    guesses.put("start", mean);
    String scale = guesses.containsKey("noisePower") ? "noisePower" : "volatility";
    if (guesses.containsKey(scale) && !known.containsKey(scale)) {
      double ratio = varianceRatio(Coefficients.of(type.with(guesses)), values, dt);
      boolean ofVariance = scale.equals("noisePower") && !"noise".equals(known.get("form"));
      guesses.put(scale, ofVariance ? ratio : Math.sqrt(ratio));
    }
    return guesses;
  }

  private static double guess(
      String process, String parameter, double rate, double mean, double spread) {
    return switch (parameter) {
      case "mean", "level", "capacity", "location" -> mean;
      case "reversion" -> process.equals("three-halves") ? rate / mean : rate;
      case "growth" -> process.equals("gompertz") ? rate * Math.log(mean) : rate / mean;
      case "constant" -> process.equals("pearson") ? spread * spread : rate * mean;
      case "linear" -> process.equals("pearson") ? 0 : -rate;
      case "repulsion" -> mean * mean;
      case "scale" -> spread;
      case "steepness" -> 2 / spread;
      case "exponent" -> 2;
      case "elasticity", "volatility", "noisePower" -> 1;
      default -> 0;
    };
  }

  /** Returns the series' squared steps over those that the equation's noise would give. */
  private static double varianceRatio(Coefficients equation, double[] values, double dt) {
    double observed = 0;
    double expected = 0;
    for (int t = 1; t < values.length; t++) {
      observed += Math.pow(values[t] - values[t - 1], 2);
      expected += Math.pow(equation.noise().at(0, values[t - 1]), 2) * dt;
    }
    return observed / expected;
  }
}
