package org.aleator.pricing.calibration.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.pricing.calibration.CalibrationModel;
import org.aleator.pricing.calibration.ParameterRange;
import org.aleator.pricing.calibration.search.ParameterNames;
import org.aleator.pricing.calibration.search.SearchPricer;
import org.aleator.pricing.mixing.BergomiPricer;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Bounds;
import org.aleator.processes.catalogue.ParameterType;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.catalogue.TypedParameter;
import org.aleator.processes.volatility.HestonStochasticCorrelation;

/** A process of the catalogue, with the bounds and defaults that its entry states. */
public final class CatalogueModel implements CalibrationModel<StochasticProcess> {
  private static final String CORRELATED = "heston-stochastic-correlation";

  /** The processes that can be calibrated. */
  public static final List<String> NAMES = List.of(
      "gbm",
      "heston",
      "multifactor-heston",
      "bates",
      "heston-kou",
      "merton",
      "kou",
      "variance-gamma",
      "nig",
      "cgmy",
      "cgmy-sv",
      "bns",
      "hawkes-jump-diffusion",
      "regime-switching",
      "rough-heston",
      "rough-bates",
      CORRELATED,
      "bergomi",
      "rough-bergomi");

  /** The usual number of paths of each process that is priced by simulation. */
  private static final Map<String, Integer> USUAL_PATHS =
      Map.of(CORRELATED, 32, "bergomi", 4096, "rough-bergomi", 4096);

  private static final int MOST_CORRELATION_PATHS = 4096;
  private static final int BERGOMI_STEPS = 64;

  /** The catalogue's defaults give about this volatility. */
  private static final double USUAL_VOLATILITY = 0.2;

  /** How far the search stays from a bound that is not allowed, as a share of the default. */
  private static final double MARGIN = 1e-6;

  /** Jumps of one size put the price on a lattice, where a Fourier price can take minutes. */
  private static final double LEAST_JUMP_DEVIATION = 0.005;

  /** The change of volatility under other draws that deserves a warning. */
  private static final double NOISY = 1e-3;

  private final ProcessType type;
  private final List<ParameterRange> defaults;
  private final List<String> names;
  private final int paths;
  private final long seed;

  private CatalogueModel(String name, int paths, long seed) {
    type = Processes.named(name);
    defaults = type.typedParameters().stream().flatMap(p -> ranges(p).stream()).toList();
    names = defaults.stream().map(ParameterRange::name).toList();
    this.paths = paths;
    this.seed = seed;
  }

  /** Returns the process of this name, in any case. */
  public static CatalogueModel named(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    if (!NAMES.contains(key)) {
      throw new IllegalArgumentException(
          name + " cannot be calibrated; choose one of " + String.join(", ", NAMES));
    }
    return new CatalogueModel(key, USUAL_PATHS.getOrDefault(key, 0), 0);
  }

  /** Returns a process that is priced on these paths. */
  public static CatalogueModel simulated(String name, int paths, long seed) {
    CatalogueModel usual = named(name);
    if (usual.paths == 0) {
      throw new IllegalArgumentException(
          name + " has Fourier prices, so its calibration takes no paths or seed");
    }
    if (!usual.isBergomi()) {
      Require.count("the correlation's paths", paths, 8, MOST_CORRELATION_PATHS);
    }
    return new CatalogueModel(name, paths, seed);
  }

  /** Returns the number of paths, or 0 if the process is not priced by simulation. */
  public int paths() {
    return paths;
  }

  /** Returns values for the parameters that no quotes could determine. */
  public Map<String, Double> redundantParameters() {
    return switch (type.name()) {
      case "cgmy-sv" -> Map.of("activity", 1.0); // The jumps' weights have the same effect.
      case "regime-switching" -> Map.of("rates[0][0]", 0.0, "rates[1][1]", 0.0);
      default -> Map.of();
    };
  }

  /** Starts from the catalogue's defaults, scaled to the volatility at the money. */
  @Override
  public List<ParameterRange> parameters(QuoteSet quotes) {
    double level = quotes.quotes().stream()
            .filter(quote -> quote.weight() > 0)
            .min(Comparator.comparingDouble(
                q -> Math.abs(q.logMoneyness()) / Math.sqrt(q.maturity())))
            .map(OptionQuote::volatility)
            .orElseThrow()
        / USUAL_VOLATILITY;
    return defaults.stream()
        .map(range -> new ParameterRange(
            range.name(),
            range.lower(),
            Math.max(range.lower(), range.start() * Math.pow(level, power(range.name()))),
            range.upper()))
        .toList();
  }

  @Override
  public UnaryOperator<double[]> pricer(QuoteSet quotes) {
    if (!isBergomi()) {
      return fourier(quotes)::exact;
    }
    BergomiPricer pricer = new BergomiPricer(seed, paths, BERGOMI_STEPS);
    double[] maturities =
        quotes.quotes().stream().mapToDouble(OptionQuote::maturity).toArray();
    double[] logStrikes =
        quotes.quotes().stream().mapToDouble(OptionQuote::logMoneyness).toArray();
    return values -> pricer.volatilities(model(values, 1, 0), maturities, logStrikes);
  }

  /** Returns a pricer that is faster and less careful than {@link #pricer}, if there is one. */
  public Optional<SearchPricer> quickPricer(QuoteSet quotes) {
    return isBergomi() ? Optional.empty() : Optional.of(fourier(quotes));
  }

  @Override
  public StochasticProcess model(double[] values, double spot, double drift) {
    Map<String, Object> parameters = ParameterNames.nest(names, values);
    parameters.put("start", spot);
    parameters.put("drift", drift);
    return type.with(parameters);
  }

  /** Warns if other draws give a simulated model clearly different volatilities. */
  public Optional<String> noiseWarning(QuoteSet quotes, double[] values, List<Double> fitted) {
    if (paths == 0) {
      return Optional.empty();
    }
    double[] other =
        new CatalogueModel(type.name(), paths, seed + 1).pricer(quotes).apply(values);
    double squares = 0;
    int count = 0;
    for (int i = 0; i < other.length; i++) {
      if (quotes.quotes().get(i).weight() > 0) {
        squares += Math.pow(other[i] - fitted.get(i), 2);
        count++;
      }
    }
    double change = Math.sqrt(squares / count);
    return change <= NOISY
        ? Optional.empty()
        : Optional.of(String.format(
            Locale.ROOT,
            "another seed moves the model's volatilities by %.2f points in root mean square; use"
                + " more than %d paths",
            100 * change,
            paths));
  }

  private boolean isBergomi() {
    return type.name().endsWith("bergomi");
  }

  private FourierVolatilities fourier(QuoteSet quotes) {
    if (type.name().equals(CORRELATED)) {
      double[][] noise = CorrelationMixture.noise(paths, seed);
      return new FourierVolatilities(
          values ->
              new CorrelationMixture((HestonStochasticCorrelation) model(values, 1, 0), noise),
          quotes);
    }
    return new FourierVolatilities(values -> (PriceModel) model(values, 1, 0), quotes);
  }

  /** Returns the power of the volatility's level that a parameter grows with. */
  private static int power(String name) {
    return switch (name.replaceFirst("\\[.*", "")) {
      case "volatility", "volatilities", "skew" -> 1;
      case "variance", "variances", "meanVariance", "meanVariances", "upWeight", "downWeight" -> 2;
      default -> 0;
    };
  }

  /** Returns a range for each real number of a parameter that the quotes do not give outright. */
  private static List<ParameterRange> ranges(TypedParameter parameter) {
    List<ParameterRange> ranges = new ArrayList<>();
    String name = parameter.name();
    if (parameter.type() != ParameterType.INTEGER
        && !name.equals("start")
        && !name.equals("drift")) {
      Bounds bounds = parameter.bounds();
      ParameterNames.flatten(Map.of(name, parameter.defaultValue())).forEach((item, usual) -> {
        double margin = MARGIN * Math.abs(usual);
        double lower = bounds.lower() + (bounds.includesLower() ? 0 : margin);
        ranges.add(new ParameterRange(
            item,
            name.equals("jumpDeviation") ? LEAST_JUMP_DEVIATION : lower,
            usual,
            bounds.upper() - (bounds.includesUpper() ? 0 : margin)));
      });
    }
    return ranges;
  }
}
