package org.aleator.pricing.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.generators.Sfc64;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.rates.ShortRatePricer;
import org.aleator.pricing.rates.Swaption;
import org.aleator.pricing.volatility.SabrSmile;
import org.aleator.processes.diffusion.HullWhite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model is fitted, from its default start, to its own prices at random parameters. */
class RecoveryTest {
  private enum Outcome {
    /** Every parameter is within 1%, or within 0.0001 if it is smaller than 0.01. */
    RECOVERED,
    /** Other parameters fit every quote to 0.01 volatility points, and a warning says so. */
    INDISTINGUISHABLE,
    MISSED
  }

  static Stream<String> models() {
    return Stream.concat(Calibration.models().stream(), Stream.of("sabr", "hull-white"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gbm", "heston", "merton", "nig", "bates", "sabr", "hull-white"})
  void oneDrawIsRecovered(String model) {
    assertEquals(Outcome.RECOVERED, outcome(model, new Sfc64(1)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void atLeast95Of100DrawsAreRecoveredOrFitted(String model) {
    RandomGenerator random = new Sfc64(2);
    int[] counts = new int[3];
    for (int draw = 0; draw < 100; draw++) {
      counts[List.of(Outcome.values()).indexOf(outcome(model, random))]++;
    }
    String row = String.format(
        Locale.ROOT, "| `%s` | %d | %d | %d |", model, counts[0], counts[1], counts[2]);
    System.out.println(row);
    assertTrue(counts[2] <= 5, row);
  }

  private static Outcome outcome(String model, RandomGenerator random) {
    Map<String, Double> truth = KnownModels.draw(model, random);
    CalibrationResult<?> result = fitter(model).apply(truth);
    if (truth.entrySet().stream()
        .allMatch(known -> Math.abs(result.parameter(known.getKey()) - known.getValue())
            <= 0.01 * Math.max(0.01, Math.abs(known.getValue())))) {
      return Outcome.RECOVERED;
    }
    boolean fits = result.errors().stream().allMatch(error -> Math.abs(error) <= 1e-4);
    boolean warns = result.warnings().stream().anyMatch(text -> text.contains("do not determine"));
    return fits && warns ? Outcome.INDISTINGUISHABLE : Outcome.MISSED;
  }

  private static Function<Map<String, Double>, CalibrationResult<?>> fitter(String model) {
    return switch (model) {
      case "sabr" -> RecoveryTest::fitSabr;
      case "hull-white" -> RecoveryTest::fitHullWhite;
      case "heston-stochastic-correlation" -> fitter(Calibration.ofSimulated(model, 8, 0));
      case "bergomi", "rough-bergomi" -> fitter(Calibration.ofSimulated(model, 512, 0));
      default -> fitter(Calibration.of(model));
    };
  }

  private static Function<Map<String, Double>, CalibrationResult<?>> fitter(Calibration<?> own) {
    return truth -> own.fit(KnownModels.quotes(own, truth, KnownModels.MATURITIES));
  }

  private static CalibrationResult<?> fitSabr(Map<String, Double> truth) {
    SabrSmile smile = new SabrSmile(
        truth.getOrDefault("alpha", 0.0),
        0.5,
        truth.getOrDefault("nu", 0.0),
        truth.getOrDefault("rho", 0.0));
    List<SmileQuote> quotes = DoubleStream.of(0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.07)
        .mapToObj(strike -> SmileQuote.of(strike, smile.blackVolatility(0.03, strike, 2)))
        .toList();
    return SabrCalibration.lognormal(0.5).fit(0.03, 2, quotes);
  }

  private static CalibrationResult<?> fitHullWhite(Map<String, Double> truth) {
    DiscountCurve curve = DiscountCurve.flat(0.03);
    ShortRatePricer pricer = ShortRatePricer.of(new HullWhite(
        truth.getOrDefault("reversion", 0.0),
        truth.getOrDefault("volatility", 0.0),
        curve.toForwardCurve()));
    List<SwaptionQuote> quotes = new ArrayList<>();
    for (int expiry : new int[] {1, 5, 10}) {
      for (int tenor : new int[] {1, 5, 10}) {
        Swaption swaption = Swaption.equallySpaced(Swaption.Kind.PAYER, 0.03, expiry, tenor, 1);
        quotes.add(SwaptionQuote.of(swaption, SwaptionQuote.Unit.PRICE, pricer.price(swaption)));
      }
    }
    return HullWhiteCalibration.of(curve).fit(quotes);
  }
}
