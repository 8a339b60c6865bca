package org.aleator.pricing.formulas;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** Expected values are from mpmath: the formulas in at least 22 digits, and their derivatives. */
class EuropeanFormulasTest {
  @ParameterizedTest
  @ReferenceTable("black_scholes_greeks")
  void blackScholesMatches(ReferenceRow row) {
    Greeks greeks = BlackScholes.greeks(option(row), row.market());
    row.assertMatches("price", BlackScholes.price(option(row), row.market()));
    columns(greeks).forEach(row::assertMatches);
  }

  @ParameterizedTest
  @ReferenceTable("higher_greeks")
  void higherGreeksMatch(ReferenceRow row) {
    BlackScholes.HigherGreeks greeks = BlackScholes.higherGreeks(option(row), row.market());
    Map.of(
            "charm", greeks.charm(),
            "veta", greeks.veta(),
            "speed", greeks.speed(),
            "zomma", greeks.zomma(),
            "color", greeks.color(),
            "ultima", greeks.ultima())
        .forEach((name, value) -> assertEquals(1, value / row.number(name), 1e-12, name));
  }

  @ParameterizedTest
  @ReferenceTable("black76")
  void black76Matches(ReferenceRow row) {
    Greeks greeks = Black76.greeks(
        row.right(),
        row.number("forward") + row.number("shift"),
        row.number("strike") + row.number("shift"),
        row.number("maturity"),
        row.number("rate"),
        row.number("volatility"));
    row.assertMatches("price", greeks.price());
    row.assertMatches("delta", greeks.delta());
    row.assertMatches("vega", greeks.vega());
  }

  @ParameterizedTest
  @ReferenceTable("bachelier")
  void bachelierMatches(ReferenceRow row) {
    Greeks greeks = Bachelier.greeks(
        row.right(),
        row.number("forward"),
        row.number("strike"),
        row.number("maturity"),
        row.number("rate"),
        row.number("normal_volatility"));
    row.assertMatches("price", greeks.price());
    row.assertMatches("delta", greeks.delta());
    row.assertMatches("vega", greeks.vega());
  }

  /** A strike h deviations away magnifies one rounding of the volatility by 1 + h². */
  @ParameterizedTest
  @ReferenceTable("far_wings")
  void farWingsKeepTheirRelativeAccuracy(ReferenceRow row) {
    double forward = row.number("forward");
    double strike = row.number("strike");
    double h = Math.log(strike / forward) / row.number("volatility");
    double black = Black76.price(row.right(), forward, strike, 1, 0, row.number("volatility"));
    assertEquals(1, black / row.number("black_price"), 1e-15 * (1 + h * h));
    double d = (strike - forward) / row.number("normal_volatility");
    double normal =
        Bachelier.price(row.right(), forward, strike, 1, 0, row.number("normal_volatility"));
    assertEquals(1, normal / row.number("bachelier_price"), 1e-15 * (1 + d * d));
  }

  @Test
  void greeksOnAForwardAreTheDerivativesOfItsPrice() {
    for (Right right : Right.values()) {
      assertDerivatives(x -> Black76.greeks(right, x[0], 1.1, x[1], x[2], x[3]));
      assertDerivatives(x -> Bachelier.greeks(right, x[0], 1.1, x[1], x[2], x[3]));
    }
  }

  @Test
  void withNoVarianceLeftPricesAndGreeksAreTheirLimits() {
    assertEquals(
        new Greeks(10, 1, 0, 0, 0.5, -0.0, 0, 0, 0), Black76.greeks(CALL, 110, 100, 0, 0.05, 0.2));
    assertEquals(new Greeks(10, -1, 0, 0, 0, -20, 0, 0, 0), Bachelier.greeks(PUT, -5, 5, 2, 0, 0));
    Greeks atTheMoney = Black76.greeks(CALL, 100, 100, 1, 0, 0);
    assertEquals(0, atTheMoney.price());
    assertEquals(0.5, atTheMoney.delta());
    assertEquals(Double.POSITIVE_INFINITY, atTheMoney.gamma());
    assertEquals(100 / Math.sqrt(2 * Math.PI), atTheMoney.vega(), 1e-13);
  }

  @Test
  void greeksAreNeverNaN() {
    RandomTerms terms = new RandomTerms();
    for (int i = 0; i < 1000; i++) {
      BlackScholesMarket market = terms.market();
      EuropeanOption option = new EuropeanOption(terms.right(), terms.strike(), terms.maturity());
      double time = terms.oneOf(0, option.maturity());
      double strike = terms.oneOf(0, option.strike());
      Stream.of(
              BlackScholes.greeks(option, market),
              Black76.greeks(option.right(), 100, strike, time, market.rate(), market.volatility()),
              Bachelier.greeks(
                  option.right(), 100, strike, time, market.rate(), market.volatility()))
          .forEach(greeks -> assertTrue(
              greeks.price() >= 0 && !columns(greeks).containsValue(Double.NaN),
              () -> option + " " + market + " " + greeks));
    }
  }

  @Test
  void aNegativeForwardIsRefusedByBlack() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Black76.price(CALL, -0.01, 0.02, 1, 0, 0.2))
        .withMessageContaining("forward must be positive");
  }

  static Map<String, Double> columns(Greeks greeks) {
    return Map.of(
        "price", greeks.price(),
        "delta", greeks.delta(),
        "gamma", greeks.gamma(),
        "vega", greeks.vega(),
        "theta", greeks.theta(),
        "rho", greeks.rho(),
        "dividend_rho", greeks.dividendRho(),
        "vanna", greeks.vanna(),
        "volga", greeks.volga());
  }

  static EuropeanOption option(ReferenceRow row) {
    return new EuropeanOption(row.right(), row.number("strike"), row.number("maturity"));
  }

  /** The formula's arguments are forward, maturity, rate and volatility. */
  private static void assertDerivatives(Function<double[], Greeks> formula) {
    double[] at = {1, 2, 0.03, 0.25};
    double step = 1e-6;
    Greeks greeks = formula.apply(at);
    List<Map<String, String>> derivatives = List.of(
        Map.of("price", "delta", "delta", "gamma"),
        Map.of("price", "theta"),
        Map.of("price", "rho"),
        Map.of("price", "vega", "delta", "vanna", "vega", "volga"));
    for (int i = 0; i < at.length; i++) {
      double[] moved = at.clone();
      moved[i] += step;
      Map<String, Double> up = columns(formula.apply(moved));
      moved[i] -= 2 * step;
      Map<String, Double> down = columns(formula.apply(moved));
      double width = i == 1 ? -2 * step : 2 * step;
      derivatives
          .get(i)
          .forEach((of, name) -> assertEquals(
              (up.get(of) - down.get(of)) / width, columns(greeks).get(name), 1e-8, name));
    }
  }
}
