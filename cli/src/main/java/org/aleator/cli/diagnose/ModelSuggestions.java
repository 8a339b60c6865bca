package org.aleator.cli.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.aleator.series.diagnosis.Diagnosis;
import org.aleator.series.diagnosis.Trait;
import org.aleator.series.inference.SerialDependence;

/** Turns a series' traits into the commands that fit models with those traits. */
final class ModelSuggestions {
  enum Transform {
    NONE(""),
    LOG("--log"),
    RETURNS("--returns");

    private final String flag;

    Transform(String flag) {
      this.flag = flag;
    }
  }

  /** The command is quoted for a POSIX shell. */
  record Suggestion(String command, String reason) {}

  /** Values with a higher first autocorrelation are no returns. */
  private static final double LIKE_A_LEVEL = 0.3;

  private final List<Suggestion> found = new ArrayList<>();
  private final List<String> file;

  private ModelSuggestions(List<String> file) {
    this.file = file;
  }

  /**
   * Returns the suggestions, which are none for independent normal values.
   *
   * @param values the series that was diagnosed, after the transform
   * @param file the arguments that read it
   */
  static List<Suggestion> of(
      Diagnosis diagnosis, double[] values, Transform transform, List<String> file) {
    ModelSuggestions models = new ModelSuggestions(file);
    Set<Trait> traits = diagnosis.traits();
    boolean positive = transform == Transform.NONE && Arrays.stream(values).allMatch(x -> x > 0);
    if (traits.contains(Trait.UNIT_ROOT) || traits.contains(Trait.TREND)) {
      models.wandering(traits, transform);
      if (transform == Transform.LOG) {
        models.prices(traits);
      } else if (positive) {
        models.add(
            "diagnose",
            Transform.RETURNS.flag,
            "If these are prices, test their returns. The suggestions below assume prices.");
        models.prices(ofLogarithms(values, traits));
      }
    } else if (transform == Transform.RETURNS) {
      models.prices(traits);
    } else {
      models.stationary(
          traits, transform, positive, SerialDependence.autocorrelations(values, 1)[1]);
    }
    return models.found;
  }

  /** A price's changes grow with its level, which would pass for clustered volatility. */
  private static Set<Trait> ofLogarithms(double[] prices, Set<Trait> otherwise) {
    try {
      return Diagnosis.of(Arrays.stream(prices).map(Math::log).toArray(), OptionalInt.empty())
          .traits();
    } catch (IllegalArgumentException exactlyExponential) {
      return otherwise;
    }
  }

  private void wandering(Set<Trait> traits, Transform transform) {
    String flag = transform.flag;
    if (traits.contains(Trait.TREND)) {
      add(
          "estimate arima",
          flag + " --order 1,1,1 --mean",
          "A drift, with departures from it that fade.");
    } else if (traits.contains(Trait.AUTOCORRELATION)) {
      add(
          "estimate arima",
          flag + " --order 1,1,1 --mean",
          "A unit root, with autocorrelated changes.");
      add("estimate hurst", flag, "Whether that autocorrelation is long memory.");
    } else {
      add("estimate arima", flag + " --order 0,1,0 --mean", "A random walk with drift.");
    }
  }

  private void prices(Set<Trait> traits) {
    if (traits.contains(Trait.VOLATILITY_CLUSTERS)) {
      garch(traits, Transform.RETURNS.flag);
      add("estimate heston", "", "Prices whose variance is a process of its own.");
    } else if (traits.contains(Trait.HEAVY_TAILS)) {
      add(
          "estimate merton",
          "",
          "Prices with jumps: the returns have heavy tails, but do not cluster.");
    } else {
      add("estimate gbm", "", "Prices whose returns have a constant volatility.");
    }
    if (traits.contains(Trait.AUTOCORRELATION)) {
      add("estimate arima", "--returns --order 1,0,1", "Autocorrelated returns.");
    }
  }

  private void stationary(
      Set<Trait> traits, Transform transform, boolean positive, double correlation) {
    String flag = transform.flag;
    if (traits.contains(Trait.AUTOCORRELATION)) {
      if (correlation > 0) {
        add("estimate ou", flag, "Reversion to a level at a constant rate.");
      }
      if (correlation > 0
          && positive
          && (traits.contains(Trait.VOLATILITY_CLUSTERS) || traits.contains(Trait.HEAVY_TAILS))) {
        add("estimate cir", "", "The same for a positive series that is noisier when it is high.");
        add(
            "estimate har",
            "",
            "If these are daily variances, a forecast from their recent means.");
      }
      add("estimate arima", flag + " --order 1,0,1", "A more general pattern of autocorrelation.");
      if (traits.contains(Trait.SLOW_REVERSION)) {
        add("estimate hurst", flag, "Whether the slow reversion is long memory.");
      }
    }
    if (traits.contains(Trait.VOLATILITY_CLUSTERS) && !positive && correlation < LIKE_A_LEVEL) {
      garch(traits, flag);
    } else if (traits.contains(Trait.HEAVY_TAILS) && !traits.contains(Trait.AUTOCORRELATION)) {
      add("estimate tail-index", flag, "How heavy the tails are.");
    }
    if (traits.contains(Trait.BREAK)) {
      add("estimate change-points", flag, "Where the level changes.");
      add("estimate hidden-markov", flag, "Regimes that come and go.");
    }
  }

  private void garch(Set<Trait> traits, String flag) {
    String options = flag + (traits.contains(Trait.HEAVY_TAILS) ? " --errors t" : "");
    add("estimate garch", options, "Returns whose volatility clusters.");
    if (traits.contains(Trait.LEVERAGE)) {
      add("estimate gjr-garch", options, "The same, with falls and rises weighed differently.");
      add("estimate egarch", options, "The same, for the logarithm of the variance.");
    }
  }

  private void add(String command, String options, String reason) {
    String arguments = file.stream().map(ModelSuggestions::quoted).collect(Collectors.joining(" "));
    found.add(new Suggestion(
        ("aleator " + command + " " + arguments + " " + options.strip()).strip(), reason));
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w./:,+-][\\w./:,+=-]*")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
