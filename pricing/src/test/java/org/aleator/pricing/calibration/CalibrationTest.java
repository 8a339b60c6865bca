package org.aleator.pricing.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.aleator.generators.Sfc64;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
  private static final Calibration<StochasticProcess> HESTON = Calibration.of("heston");
  private static final Heston TRUTH = new Heston(100, 0.02, 0.06, 2.5, 0.03, 0.7, -0.55);

  /** Priced by Lewis's integral, which no calibration uses near the money. */
  private static final QuoteSet SURFACE = surface(0.25, 1, 3);

  private static final QuoteSet SKEW = new QuoteSet(
      100,
      List.of(
          OptionQuote.ofVolatility(0.25, 80, 100, 0.99, 0.35).withWeight(3),
          OptionQuote.ofVolatility(2, 100, 100, 0.9, 0.2),
          OptionQuote.ofVolatility(2, 150, 100, 0.9, 0.9).withWeight(0)));

  @Test
  void resultIsTheProcessThatPricedTheQuotes() {
    CalibrationResult<StochasticProcess> result = HESTON.fit(SURFACE);
    Heston model = (Heston) result.model();
    assertEquals(100, model.start());
    assertEquals(0.02, model.drift(), 1e-15);
    assertEquals(2.5, model.reversion(), 1e-3);
    assertEquals(SURFACE.quotes().get(3).volatility(), result.volatilityArray()[3], 1e-6);
    assertEquals(model, Processes.named("heston").with(result.parameters()));
    assertEquals(List.of(), result.warnings());
    assertEquals(
        quote(0.5, 93).volatility(),
        HESTON.volatilities(result.parameters(), 0.5, TRUTH.forward(0.5), 93)[0],
        1e-6);
  }

  /** Minima by SciPy's minimize_scalar on QuantLib 1.29's blackFormula. */
  @ParameterizedTest
  @CsvSource({"VOLATILITY, 0.3125", "PRICE, 0.201255", "RELATIVE_PRICE, 0.339123"})
  void eachLossHasItsOwnWeightedMinimum(CalibrationLoss loss, double volatility) {
    CalibrationResult<?> result = Calibration.of("gbm").withLoss(loss).fit(SKEW);
    double fitted = result.parameter("volatility");
    assertEquals(volatility, fitted, 1e-4);
    assertEquals(fitted - 0.9, result.errors().get(2), 1e-9);
    double meanSquare = (3 * Math.pow(fitted - 0.35, 2) + Math.pow(fitted - 0.2, 2)) / 4;
    assertEquals(Math.sqrt(meanSquare), result.rmse(), 1e-9);
  }

  @Test
  void fixedParametersStayAndAStartFreesThem() {
    Calibration<?> fixed = HESTON.withFixed(Map.of("reversion", 1));
    CalibrationResult<?> held = fixed.fit(SURFACE);
    assertEquals(1, held.parameter("reversion"));
    assertTrue(held.rmse() > 1e-3);
    assertEquals(2.5, fixed.withStart(held.parameters()).fit(SURFACE).parameter("reversion"), 1e-3);
  }

  @Test
  void listsAreFixedWholeOrByItem() {
    CalibrationResult<?> result = Calibration.of("regime-switching")
        .withFixed(Map.of("rates", List.of(List.of(0, 2), new double[] {3, 0})))
        .withFixed(Map.of("volatilities[1]", 0.2))
        .fit(QuoteSet.of(List.of(OptionQuote.ofVolatility(1, 100, 100, 1, 0.2))));
    assertEquals(
        List.of(List.of(0.0, 2.0), List.of(3.0, 0.0)), result.parameters().get("rates"));
    assertEquals(0.2, result.parameter("volatilities[0]"), 1e-6);
  }

  @Tag("slow")
  @Test
  void anEarlierResultAsAStartLeavesRedundantParametersFixed() {
    Map<String, Object> earlier =
        Map.of("volatilities", List.of(0.15, 0.4), "rates", List.of(List.of(0, 1), List.of(4, 0)));
    Calibration<?> regimes = Calibration.of("regime-switching");
    QuoteSet own = KnownModels.quotes(regimes, earlier, 0.25, 1);
    assertEquals(List.of(), regimes.withStart(earlier).fit(own).warnings());
  }

  @Test
  void skewThatNoCorrelationGivesEndsOnTheBound() {
    CalibrationResult<?> result =
        HESTON.withFixed(Map.of("volOfVol", 0.1, "reversion", 2.5)).fit(SURFACE);
    assertTrue(result.converged());
    assertEquals(-1, result.parameter("correlation"));
    assertEquals(List.of("correlation"), result.onBound());
    assertWarns(result, "correlation ended on its lower bound, -1");
  }

  @Test
  void tooLittleInformationIsAWarning() {
    assertWarns(HESTON.fit(surface(1)), "the quotes do not determine variance, reversion");
    assertWarns(
        HESTON.fit(new QuoteSet(100, List.of(quote(1, 90), quote(1, 110)))),
        "fewer quotes (2) than parameters to fit (5)");
  }

  @Test
  void forwardsThatNoDriftGivesAreAWarning() {
    QuoteSet dividend = new QuoteSet(
        100,
        List.of(
            OptionQuote.ofVolatility(0.5, 100, 97, 1, 0.2),
            OptionQuote.ofVolatility(1, 100, 100, 1, 0.2)));
    assertWarns(Calibration.of("gbm").fit(dividend), "misses the forward at maturity 0.5");
  }

  @Test
  void quoteTooCheapForTheQuickPricerIsStillFitted() {
    QuoteSet far = QuoteSet.of(List.of(OptionQuote.ofVolatility(0.01, 70, 100, 1, 0.3)));
    CalibrationResult<?> result =
        Calibration.of("gbm").withStart(Map.of("volatility", 0.2)).fit(far);
    assertEquals(0.3, result.parameter("volatility"), 1e-6);
  }

  @Test
  void ownModelThatFailsOnTheWayIsNotCalledConverged() {
    CalibrationResult<Double> result =
        Calibration.of(new Flat(level -> level > 0.25 ? Double.NaN : level)).fit(SKEW);
    assertFalse(result.converged());
    assertEquals(0.25, result.model(), 1e-3);
    assertWarns(result, "did not converge");
    assertRefused(
        "cannot price", () -> Calibration.of(new Flat(level -> Double.NaN)).fit(SKEW));
  }

  @Test
  void plateauIsNotCalledAMinimum() {
    assertFalse(Calibration.of(new Flat(level -> 0.1)).fit(SKEW).converged());
  }

  @Test
  void badChoicesAreNamed() {
    assertRefused("choose one of gbm, heston", () -> Calibration.of("fbm"));
    assertRefused("takes no paths", () -> Calibration.ofSimulated("heston", 512, 1));
    assertRefused(
        "multiple of 512", () -> Calibration.ofSimulated("bergomi", 1000, 1).fit(SKEW));
    assertRefused(
        "no parameter kappa", () -> HESTON.withFixed(Map.of("kappa", 1)).fit(SKEW));
    assertRefused("[-1, 1]", () -> HESTON.withStart(Map.of("correlation", 2)).fit(SKEW));
    assertRefused(
        "finite", () -> HESTON.withStart(Map.of("variance", Double.NaN)).fit(SKEW));
    assertRefused("must be a number", () -> HESTON.withStart(Map.of("variance", "0.1")));
    assertRefused("variance needs a value", () -> HESTON.volatilities(Map.of(), 1, 100, 100));
  }

  @Test
  void interruptEndsAFit() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> HESTON.fit(SURFACE));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Tag("slow")
  @Test
  void fewPathsAreAWarning() {
    Map<String, Double> rough =
        Map.of("variance", 0.09, "volOfVol", 3.0, "hurst", 0.1, "correlation", -0.9);
    assertWarns(
        Calibration.ofSimulated("rough-bergomi", 512, 0).withFixed(rough).fit(SURFACE),
        "use more than 512 paths");
  }

  /** The model's record and the result refuse NaN and values out of range. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"heston", "merton", "kou", "variance-gamma", "nig", "cgmy", "bates"})
  void senselessQuotesStillGiveAModel(String name) {
    RandomGenerator random = new Sfc64(3);
    for (int draw = 0; draw < 6; draw++) {
      double level = 0.01 * Math.pow(3, draw);
      List<OptionQuote> quotes = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        double maturity = 0.01 * Math.pow(20, i % 3);
        double strike = Math.exp(level * Math.sqrt(maturity) * random.nextGaussian());
        quotes.add(
            OptionQuote.ofVolatility(maturity, strike, 1, 1, level * (0.5 + random.nextDouble())));
      }
      CalibrationResult<?> result = Calibration.of(name).fit(new QuoteSet(1, quotes));
      // A flat smile at the level is within half of it of every quote.
      assertTrue(result.rmse() < level / 2, result::toString);
    }
  }

  /** A model of one's own, whose volatility is a function of one parameter. */
  private record Flat(DoubleUnaryOperator volatility) implements CalibrationModel<Double> {
    @Override
    public List<ParameterRange> parameters(QuoteSet quotes) {
      return List.of(new ParameterRange("level", 0, 0.1, 1));
    }

    @Override
    public UnaryOperator<double[]> pricer(QuoteSet quotes) {
      return values -> quotes.quotes().stream()
          .mapToDouble(q -> volatility.applyAsDouble(values[0]))
          .toArray();
    }

    @Override
    public Double model(double[] values, double spot, double drift) {
      return values[0];
    }
  }

  private static QuoteSet surface(double... maturities) {
    List<OptionQuote> quotes = new ArrayList<>();
    for (double strike = 80; strike <= 120; strike += 8) {
      for (double maturity : maturities) {
        quotes.add(quote(maturity, strike));
      }
    }
    return new QuoteSet(100, quotes);
  }

  private static OptionQuote quote(double maturity, double strike) {
    double forward = TRUTH.forward(maturity);
    double price = EuropeanOption.call(strike, maturity).fourierPrice(TRUTH, 0);
    double volatility = Black76.impliedVolatility(Right.CALL, forward, strike, maturity, 0, price);
    return OptionQuote.ofVolatility(maturity, strike, forward, 1, volatility);
  }

  private static void assertWarns(CalibrationResult<?> result, String words) {
    assertTrue(result.warnings().stream().anyMatch(text -> text.contains(words)), result::toString);
  }

  private static void assertRefused(String words, Executable call) {
    String error = assertThrows(IllegalArgumentException.class, call).toString();
    assertTrue(error.contains(words), error);
  }
}
