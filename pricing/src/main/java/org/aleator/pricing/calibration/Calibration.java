package org.aleator.pricing.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.aleator.pricing.calibration.models.CatalogueModel;
import org.aleator.pricing.calibration.search.FitProblem;
import org.aleator.pricing.calibration.search.FitTarget;
import org.aleator.pricing.calibration.search.ParameterChoices;
import org.aleator.pricing.calibration.search.ParameterNames;
import org.aleator.pricing.calibration.search.SearchPricer;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.quotes.QuoteSlice;
import org.aleator.processes.StochasticProcess;

/**
 * Fits a price model to option quotes by least squares within its parameters' bounds. Immutable.
 *
 * <pre>{@code
 * CalibrationResult<StochasticProcess> result =
 *     Calibration.of("heston").withFixed(Map.of("reversion", 2)).fit(quotes);
 * double[] path = result.model().sample(grid, random);
 * }</pre>
 *
 * <p>Each quote is priced on its own forward, and has its own weight. The fitted process starts at
 * the spot, with the constant drift that comes closest to the forwards.
 *
 * <p>The search is by Levenberg and Marquardt's method. It starts from the catalogue's defaults,
 * scaled to the volatility at the money, and tries other starts until three agree, up to two more
 * than there are parameters. One start is enough if it fits exactly, or finds a well-determined
 * minimum of at most five parameters. A parameter counts as undetermined if it can move by about
 * 10%, with the others making up for it, while the volatilities move by under 0.05% of themselves.
 * Quotes far from the money can add seconds, since they need the slowest Fourier method.
 *
 * <p>The bounds are the catalogue's. A parameter that has none stays within 1,000 times its usual
 * start, and {@code jumpDeviation} is at least 0.005, since Fourier prices for jumps of one size
 * can take minutes. {@code multifactor-heston} has two factors. {@code regime-switching} has two
 * states, and starts in the first. {@code cgmy-sv} holds {@code activity} at 1, since the jumps'
 * weights have the same effect.
 *
 * <p>By default, Bergomi's models average Black's price over 4,096 paths of the variance, with 64
 * steps to each maturity, and {@code heston-stochastic-correlation} averages Fourier prices over 32
 * paths of the correlation, with 8 periods.
 *
 * @param <M> what a fit returns
 * @since 0.2.0
 */
public final class Calibration<M> {
  /** The share by which the process may miss a forward without a warning. */
  private static final double FORWARD_TOLERANCE = 1e-3;

  private final CalibrationModel<M> model;
  private final ParameterChoices choices;
  private final CalibrationLoss loss;

  private Calibration(CalibrationModel<M> model, ParameterChoices choices, CalibrationLoss loss) {
    this.model = Objects.requireNonNull(model, "model");
    this.choices = choices;
    this.loss = Objects.requireNonNull(loss, "loss");
  }

  /** Returns the catalogue's names of the processes that {@link #of(String)} takes. */
  public static List<String> models() {
    return CatalogueModel.NAMES;
  }

  /**
   * Returns the calibration of a process in the catalogue. A model that is priced by simulation
   * gets its usual number of paths and the seed 0.
   *
   * @throws IllegalArgumentException if the name is not among {@link #models}
   */
  public static Calibration<StochasticProcess> of(String name) {
    return ofCatalogue(CatalogueModel.named(name));
  }

  /** Returns the calibration of a model outside the catalogue, such as a surrogate. */
  public static <M> Calibration<M> of(CalibrationModel<M> model) {
    return new Calibration<>(model, ParameterChoices.NONE, CalibrationLoss.VOLATILITY);
  }

  /**
   * Returns the calibration of a process that is priced by simulation, on these paths throughout.
   * For {@code heston-stochastic-correlation} they are paths of the correlation alone, each of
   * which costs a Fourier price, so dozens are enough. For Bergomi's models their number is a
   * multiple of 512.
   *
   * @throws IllegalArgumentException if the process is not priced by simulation
   */
  public static Calibration<StochasticProcess> ofSimulated(String name, int paths, long seed) {
    return ofCatalogue(CatalogueModel.simulated(name, paths, seed));
  }

  /** Returns the paths that {@link #of(String)} simulates for a process, or 0 if it needs none. */
  public static int usualPaths(String name) {
    return CatalogueModel.named(name).paths();
  }

  private static Calibration<StochasticProcess> ofCatalogue(CatalogueModel model) {
    return of(model).withFixed(model.redundantParameters());
  }

  /**
   * Returns a calibration that searches only from these values, and from the usual ones for the
   * other parameters. It frees any of them that were fixed. The map may be an earlier result's
   * parameters: its {@code start} and {@code drift} give way to the quotes'.
   */
  public Calibration<M> withStart(Map<String, ?> values) {
    Map<String, Double> starts = ParameterNames.flatten(withoutMarket(values));
    Map<String, Double> redundant = new LinkedHashMap<>(starts);
    redundant
        .keySet()
        .retainAll(
            model instanceof CatalogueModel known
                ? known.redundantParameters().keySet()
                : Set.of());
    return new Calibration<>(model, choices.withStart(starts).withFixed(redundant), loss);
  }

  /**
   * Returns a calibration that holds these parameters at these values. A list is given whole, or by
   * items named like {@code reversions[1]}.
   */
  public Calibration<M> withFixed(Map<String, ?> values) {
    return new Calibration<>(model, choices.withFixed(values), loss);
  }

  /** Returns a calibration that minimises another error than the volatility's. */
  public Calibration<M> withLoss(CalibrationLoss loss) {
    return new Calibration<>(model, choices, loss);
  }

  /**
   * Fits the model.
   *
   * @throws IllegalArgumentException if a start or a fixed value has an unknown name or lies
   *     outside its bounds, or if the model cannot price the quotes from any start
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public CalibrationResult<M> fit(QuoteSet quotes) {
    List<ParameterRange> ranges = model.parameters(quotes);
    List<FitTarget> targets = quotes.quotes().stream().map(this::target).toList();
    CatalogueModel catalogued = model instanceof CatalogueModel known ? known : null;
    SearchPricer exact = SearchPricer.of(model.pricer(quotes));
    SearchPricer quick =
        catalogued == null ? exact : catalogued.quickPricer(quotes).orElse(exact);
    CalibrationResult<double[]> fit =
        new FitProblem(ranges, choices, targets, exact, quick).solve(values -> values);

    double drift = drift(quotes);
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("start", quotes.spot());
    parameters.put("drift", drift);
    parameters.putAll(fit.parameters());
    List<String> warnings = new ArrayList<>(fit.warnings());
    if (catalogued != null) {
      catalogued.noiseWarning(quotes, fit.model(), fit.volatilities()).ifPresent(warnings::add);
    }
    forwardWarning(quotes, drift).ifPresent(warnings::add);
    return new CalibrationResult<>(
        model.model(fit.model(), quotes.spot(), drift),
        parameters,
        fit.volatilities(),
        fit.errors(),
        fit.rmse(),
        fit.converged(),
        fit.onBound(),
        warnings);
  }

  /**
   * Returns the model's Black volatilities at any strikes of one maturity, as for a plot.
   *
   * @param parameters a result's parameters, or your own value for each that is not fixed
   * @throws IllegalArgumentException if a parameter is missing, or the model cannot price a strike
   */
  public double[] volatilities(
      Map<String, ?> parameters, double maturity, double forward, double... strikes) {
    // A pricer reads only the quotes' terms, so any volatility will do.
    QuoteSet terms = QuoteSet.of(Arrays.stream(strikes)
        .mapToObj(strike -> OptionQuote.ofVolatility(maturity, strike, forward, 1, 0.2))
        .toList());
    double[] values =
        choices.withFixed(withoutMarket(parameters)).allFixed(model.parameters(terms));
    return SearchPricer.checked(model.pricer(terms).apply(values), strikes.length);
  }

  private FitTarget target(OptionQuote quote) {
    return FitTarget.of(
        quote.label(),
        quote.volatility(),
        quote.weight(),
        loss,
        volatility -> quote.discount()
            * Black76.price(
                quote.outOfTheMoney(),
                quote.forward(),
                quote.strike(),
                quote.maturity(),
                0,
                volatility));
  }

  private static Map<String, ?> withoutMarket(Map<String, ?> values) {
    Map<String, ?> rest = new LinkedHashMap<>(values);
    rest.remove("start");
    rest.remove("drift");
    return rest;
  }

  /** Regresses ln(forward / spot) on the maturity. */
  private static double drift(QuoteSet quotes) {
    double products = 0;
    double squares = 0;
    for (QuoteSlice slice : quotes.slices()) {
      products += slice.maturity() * Math.log(slice.forward() / quotes.spot());
      squares += slice.maturity() * slice.maturity();
    }
    return products / squares;
  }

  private static Optional<String> forwardWarning(QuoteSet quotes, double drift) {
    double worst = 0;
    double maturity = 0;
    for (QuoteSlice slice : quotes.slices()) {
      double miss =
          Math.abs(quotes.spot() * Math.exp(drift * slice.maturity()) / slice.forward() - 1);
      if (miss > worst) {
        worst = miss;
        maturity = slice.maturity();
      }
    }
    return worst <= FORWARD_TOLERANCE
        ? Optional.empty()
        : Optional.of(String.format(
            Locale.ROOT,
            "the fit uses each quote's own forward, but the fitted process has one drift, and misses"
                + " the forward at maturity %.4g by %.2f%%; rescale its paths to the forwards, as"
                + " CurveDriftModel does",
            maturity,
            100 * worst));
  }
}
