package org.aleator.pricing.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.volatility.SabrSmile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SabrCalibrationTest {
  private static final double[] STRIKES = {0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.07};
  private static final double[] VOLATILITIES = {0.452, 0.371, 0.322, 0.262, 0.247, 0.251, 0.272};

  /** SciPy's least_squares on QuantLib 1.29's sabrVolatility and shiftedSabrVolatility. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.032})
  void fitMatchesAnotherOptimiser(double shift) {
    CalibrationResult<SabrSmile> result =
        SabrCalibration.shifted(0.5, shift).fit(0.03 - shift, 2, quotes(shift));
    assertEquals(0.04399099846, result.model().alpha(), 1e-7);
    assertEquals(0.46518028815, result.model().nu(), 1e-5);
    assertEquals(-0.13768795735, result.model().rho(), 1e-5);
    assertEquals(0.00102223266, result.rmse(), 1e-9);
    assertEquals(List.of(), result.warnings());
  }

  @ParameterizedTest
  @CsvSource({"0.006, 0, 0", "0.04, 0.5, 0.03"})
  void normalVolatilitiesOfNegativeRatesAreRecovered(double alpha, double beta, double shift) {
    SabrSmile truth = new SabrSmile(alpha, beta, 0.45, 0.25, shift);
    List<SmileQuote> quotes = IntStream.rangeClosed(-3, 3)
        .mapToObj(i -> SmileQuote.of(0.005 * i, truth.normalVolatility(-0.002, 0.005 * i, 5)))
        .toList();
    SabrSmile fitted =
        SabrCalibration.normal(beta, shift).fit(-0.002, 5, quotes).model();
    assertEquals(1, fitted.alpha() / alpha, 1e-5);
    assertEquals(0.45, fitted.nu(), 1e-5);
    assertEquals(0.25, fitted.rho(), 1e-5);
  }

  /** QuantLib 1.29's BlackDeltaCalculator.strikeFromDelta, whose quantile has nine digits. */
  @Test
  void deltasGiveTheirStrikes() {
    assertEquals(1.151775099650639, SmileQuote.ofDelta(1.1, 0.5, 0.25, 0.092).strike(), 1e-9);
    assertEquals(1.0141556050692424, SmileQuote.ofDelta(1.1, 0.5, -0.1, 0.092).strike(), 1e-9);
    assertThrows(IllegalArgumentException.class, () -> SmileQuote.ofDelta(1.1, 0.5, 25, 0.092));
  }

  @Test
  void eachMaturityGetsItsOwnSmile() {
    List<OptionQuote> quotes = new ArrayList<>();
    for (double maturity : new double[] {1, 0.25}) {
      SabrSmile truth = new SabrSmile(0.2, 1, 0.6 / maturity, -0.6);
      for (double strike = 3200; strike <= 4800; strike += 400) {
        quotes.add(OptionQuote.ofVolatility(
            maturity, strike, 4000, 1, truth.blackVolatility(4000, strike, maturity)));
      }
    }
    QuoteSet set = QuoteSet.of(quotes);
    var smiles = SabrCalibration.lognormal(1).fit(set);
    assertEquals(List.of(0.25, 1.0), List.copyOf(smiles.keySet()));
    smiles.forEach((maturity, fit) -> assertEquals(0.6 / maturity, fit.model().nu(), 1e-4));
    assertThrows(
        IllegalArgumentException.class, () -> SabrCalibration.normal(0, 0).fit(set));
  }

  @Test
  void anEarlierResultIsAStartThatLeavesBetaFixed() {
    var earlier = SabrCalibration.lognormal(0.5).fit(0.03, 2, quotes(0));
    var later = SabrCalibration.lognormal(0.6)
        .withStart(earlier.parameters())
        .withFixed(Map.of("rho", -0.2))
        .fit(0.03, 2, quotes(0));
    assertEquals(0.6, later.model().beta());
    assertEquals(-0.2, later.model().rho());
  }

  @Test
  void negativeStrikeAsksForAShift() {
    var error = assertThrows(
        IllegalArgumentException.class,
        () -> SabrCalibration.lognormal(0.5).fit(0.01, 2, quotes(0.02)));
    assertTrue(error.toString().contains("strike + shift must be positive"), error.toString());
  }

  private static List<SmileQuote> quotes(double shift) {
    return IntStream.range(0, STRIKES.length)
        .mapToObj(i -> SmileQuote.of(STRIKES[i] - shift, VOLATILITIES[i]))
        .toList();
  }
}
