package org.aleator.pricing.formulas;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.aleator.pricing.Greeks;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The tables hold roots found by mpmath in 80 digits. */
class ImpliedVolatilityTest {
  private final RandomTerms terms = new RandomTerms();

  @ParameterizedTest
  @ReferenceTable("implied_volatility_black")
  void lognormalMatches(ReferenceRow row) {
    double volatility = Black76.impliedVolatility(
        row.right(),
        row.number("forward"),
        row.number("strike"),
        row.number("maturity"),
        0,
        row.number("undiscounted_price"));
    assertEquals(1, volatility / row.number("volatility"), row.number("relative_tolerance"));
  }

  @ParameterizedTest
  @ReferenceTable("implied_volatility_normal")
  void normalMatches(ReferenceRow row) {
    double volatility = Bachelier.impliedVolatility(
        row.right(),
        row.number("forward"),
        row.number("strike"),
        row.number("maturity"),
        0,
        row.number("undiscounted_price"));
    assertEquals(1, volatility / row.number("volatility"), row.number("relative_tolerance"));
  }

  /**
   * The volatility comes back to 4e-15, plus the worth of five roundings: of the intrinsic value,
   * the time value, their sum, and the discounting of price and bound.
   */
  @Test
  void volatilitySurvivesARoundTrip() {
    for (int i = 0; i < 10_000; i++) {
      double volatility = terms.oneOf(terms.logUniform(1e-12, 15), terms.uniform(0.01, 3));
      double distance =
          volatility * terms.oneOf(0, terms.uniform(-35, 35), terms.uniform(-3, 3), 1e-7);
      Right right = terms.right();
      double strike = Math.exp(distance);
      Greeks black = Black76.greeks(right, 1, strike, 1, 0.03, volatility);
      if (black.vega() * volatility > 1e6 * Math.ulp(black.price())) {
        double implied = Black76.impliedVolatility(right, 1, strike, 1, 0.03, black.price());
        assertEquals(
            volatility, implied, 4e-15 * volatility + 5 * Math.ulp(black.price()) / black.vega());
      }
      Greeks normal = Bachelier.greeks(right, 0, distance, 1, 0.03, volatility);
      if (normal.vega() * volatility > 1e6 * Math.ulp(normal.price())) {
        double implied = Bachelier.impliedVolatility(right, 0, distance, 1, 0.03, normal.price());
        assertEquals(
            volatility, implied, 4e-15 * volatility + 5 * Math.ulp(normal.price()) / normal.vega());
      }
    }
  }

  @Test
  void everyPriceInsideItsBoundsHasAVolatility() {
    for (int i = 0; i < 10_000; i++) {
      double forward = terms.oneOf(1, terms.logUniform(1e-100, 1e100));
      double strike =
          forward * (1 + terms.oneOf(terms.logUniform(1e-15, 1e200), terms.logUniform(1e-15, 10)));
      double price = terms.oneOf(
          Double.MIN_VALUE,
          Math.nextDown(forward),
          forward * terms.logUniform(1e-200, 1),
          forward * (1 - terms.logUniform(1e-15, 1)));
      double black = Black76.impliedVolatility(CALL, forward, strike, 1, 0, price);
      double normal = Bachelier.impliedVolatility(CALL, forward, strike, 1, 0, price);
      assertTrue(black > 0 && black < 100 && normal > 0 && Double.isFinite(normal));
      if (price > 1e-200 * forward && price > Double.MIN_NORMAL) {
        assertEquals(1, Black76.price(CALL, forward, strike, 1, 0, black) / price, 2e-12);
      }
    }
  }

  @Test
  void aWeekOldFarWingImpliesItsOwnVolatility() {
    EuropeanOption call = EuropeanOption.call(165, 7.0 / 365);
    double price = BlackScholes.price(call, new BlackScholesMarket(100, 0.05, 0.02, 0.2));
    assertEquals(0.2, BlackScholes.impliedVolatility(call, 100, 0.05, 0.02, price), 2e-16);
  }

  @Test
  void theBoundsGiveTheLimits() {
    double intrinsic = Black76.price(CALL, 110, 100, 2, 0.07, 0);
    assertEquals(0, Black76.impliedVolatility(CALL, 110, 100, 2, 0.07, intrinsic));
    assertEquals(0, Black76.impliedVolatility(PUT, 110, 100, 2, 0.07, 0));
    assertEquals(0, Black76.impliedVolatility(CALL, 100.2, 100, 1, 0, 0.2)); // 100.2 - 100 > 0.2
    assertEquals(0, Bachelier.impliedVolatility(CALL, 110, 100, 2, 0.07, intrinsic));
    double most = Black76.price(PUT, 110, 100, 2, 0.07, 1e3);
    assertEquals(Double.POSITIVE_INFINITY, Black76.impliedVolatility(PUT, 110, 100, 2, 0.07, most));
  }

  @Test
  void aPriceOutsideItsBoundsNamesTheBound() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Black76.impliedVolatility(CALL, 110, 100, 1, 0, 9.99))
        .withMessageContaining("lower bound, the discounted intrinsic value 10, but was 9.99");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Black76.impliedVolatility(PUT, 110, 100, 1, 0, 101))
        .withMessageContaining("upper bound, the discounted strike 100, but was 101");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bachelier.impliedVolatility(PUT, -1, 1, 1, 0, -1e-30))
        .withMessageContaining("lower bound");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Black76.impliedVolatility(PUT, 110, 100, 1, 0, Double.NaN))
        .withMessageContaining("price must be a finite number");
  }
}
