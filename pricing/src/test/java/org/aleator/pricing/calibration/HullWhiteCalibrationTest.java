package org.aleator.pricing.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.pricing.calibration.SwaptionQuote.Unit;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.rates.ShortRatePricer;
import org.aleator.pricing.rates.Swaption;
import org.aleator.processes.diffusion.HullWhite;
import org.junit.jupiter.api.Test;

/**
 * The references are SciPy's least_squares on the volatilities of QuantLib 1.29's
 * JamshidianSwaptionEngine, by its blackFormula and bachelierBlackFormula, which also gave the
 * prices.
 */
class HullWhiteCalibrationTest {
  private static final DiscountCurve CURVE = DiscountCurve.flat(0.03);
  private static final HullWhiteCalibration CALIBRATION = HullWhiteCalibration.of(CURVE);
  private static final int[] EXPIRIES = {1, 2, 5, 5, 10};
  private static final int[] TENORS = {2, 5, 5, 10, 10};

  @Test
  void blackVolatilitiesGiveTheReferenceFit() {
    HullWhite model = CALIBRATION
        .fit(quotes(Unit.BLACK_VOLATILITY, 0.31, 0.285, 0.27, 0.24, 0.215))
        .model();
    assertEquals(0.0492481272, model.reversion(), 1e-5);
    assertEquals(0.0101040337, model.volatility(), 1e-6);
  }

  @Test
  void normalVolatilitiesAndTheirPricesGiveTheReferenceFit() {
    for (List<SwaptionQuote> quotes : List.of(
        quotes(Unit.NORMAL_VOLATILITY, 0.0094, 0.0087, 0.0082, 0.0072, 0.0064),
        quotes(Unit.PRICE, 0.005618851, 0.017980818, 0.025856682, 0.041603750, 0.046180767))) {
      CalibrationResult<HullWhite> result = CALIBRATION.fit(quotes);
      assertEquals(0.0499111233, result.model().reversion(), 1e-5);
      assertEquals(0.0099183945, result.model().volatility(), 1e-6);
      assertEquals(List.of(), result.warnings());
    }
  }

  @Test
  void pricesInTheMoneyOnNegativeRatesAreRecovered() {
    DiscountCurve curve = DiscountCurve.nelsonSiegel(0.005, -0.012, 0, 3);
    ShortRatePricer pricer = ShortRatePricer.of(new HullWhite(0.2, 0.006, curve.toForwardCurve()));
    List<SwaptionQuote> quotes = IntStream.of(1, 3, 8)
        .mapToObj(expiry -> Swaption.equallySpaced(Swaption.Kind.RECEIVER, 0.005, expiry, 4, 2))
        .map(swaption -> SwaptionQuote.of(swaption, Unit.PRICE, pricer.price(swaption)))
        .toList();
    HullWhite model = HullWhiteCalibration.of(curve)
        .withLoss(CalibrationLoss.PRICE)
        .fit(quotes)
        .model();
    assertEquals(0.2, model.reversion(), 1e-5);
    assertEquals(0.006, model.volatility(), 1e-7);
  }

  @Test
  void volatilitiesThatRiseWithTheTenorEndWithNoReversion() {
    List<SwaptionQuote> quotes = quotes(Unit.NORMAL_VOLATILITY, 0.006, 0.007, 0.008, 0.009, 0.01);
    assertEquals(List.of("reversion"), CALIBRATION.fit(quotes).onBound());
    assertEquals(
        List.of(), CALIBRATION.withFixed(Map.of("reversion", 0)).fit(quotes).onBound());
  }

  @Test
  void impossibleQuotesAreNamed() {
    Swaption deep = Swaption.equallySpaced(Swaption.Kind.PAYER, -0.01, 1, 5, 1);
    for (Unit unit : List.of(Unit.PRICE, Unit.BLACK_VOLATILITY)) {
      var error = assertThrows(
          IllegalArgumentException.class,
          () -> CALIBRATION.fit(List.of(SwaptionQuote.of(deep, unit, 0.1))));
      assertTrue(error.toString().contains("swaption 1: "), error.toString());
    }
    assertThrows(
        IllegalArgumentException.class, () -> SwaptionQuote.of(deep, Unit.NORMAL_VOLATILITY, 85));
  }

  private static List<SwaptionQuote> quotes(Unit unit, double... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> SwaptionQuote.of(
            Swaption.equallySpaced(Swaption.Kind.PAYER, 0.032, EXPIRIES[i], TENORS[i], 1),
            unit,
            values[i]))
        .toList();
  }
}
