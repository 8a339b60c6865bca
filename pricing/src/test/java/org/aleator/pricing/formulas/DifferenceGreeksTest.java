package org.aleator.pricing.formulas;

import static org.aleator.pricing.formulas.EuropeanFormulasTest.columns;
import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.DoubleBarrierOption;
import org.aleator.pricing.contracts.FixedLookbackOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/**
 * The tables hold mpmath's derivatives. A step of 1/200 of the price's scale leaves errors near
 * 200⁻⁴ = 6e-10 where it is centred and 200⁻³ = 1e-7 where it is not, times a higher derivative. At
 * a low volatility, volga also shows the price's rounding, divided by the step squared.
 */
class DifferenceGreeksTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.02, 0.25);

  @ParameterizedTest
  @ReferenceTable("black_scholes_greeks")
  void europeanGreeksAreRecovered(ReferenceRow row) {
    EuropeanOption option = EuropeanFormulasTest.option(row);
    assertClose(
        row,
        DifferenceGreeks.of(
            moved -> BlackScholes.price(option, moved), row.market(), option.maturity()),
        1e-7);
  }

  @ParameterizedTest
  @ReferenceTable("barrier_greeks")
  void stepsStayOnTheSpotsSideOfABarrier(ReferenceRow row) {
    var single = new BarrierOption(BarrierOption.Kind.DOWN_OUT, CALL, 100, 90, 0, 1);
    assertClose(row, BarrierFormulas.greeks(single, row.market()), 1e-5);
    var corridor = new DoubleBarrierOption(DoubleBarrierOption.Kind.OUT, CALL, 100, 90, 1e4, 1);
    assertClose(row, BarrierFormulas.greeks(corridor, row.market()), 1e-5);
  }

  @Test
  void differencesAgreeWithTheDigitalsExactGreeks() {
    for (DigitalOption.Kind kind : DigitalOption.Kind.values()) {
      for (Right right : Right.values()) {
        var option = new DigitalOption(kind, right, 110, 95, 2);
        Map<String, Double> exact = columns(DigitalFormulas.greeks(option, MARKET));
        columns(DifferenceGreeks.of(moved -> DigitalFormulas.price(option, moved), MARKET, 2))
            .forEach((name, value) ->
                assertEquals(exact.get(name), value, 1e-7 * (1 + Math.abs(value)), name));
      }
    }
  }

  @Test
  void aTouchedBarrierLeavesAEuropeanOrARebate() {
    Greeks european = BlackScholes.greeks(EuropeanOption.put(100, 1), MARKET);
    var in = new BarrierOption(BarrierOption.Kind.UP_IN, PUT, 100, 100, 3, 1);
    assertEquals(european.gamma(), BarrierFormulas.greeks(in, MARKET).gamma(), 1e-8);
    var corridor = new DoubleBarrierOption(DoubleBarrierOption.Kind.IN, PUT, 100, 100, 120, 1);
    assertEquals(european.delta(), BarrierFormulas.greeks(corridor, MARKET).delta(), 1e-8);
    var out = new BarrierOption(BarrierOption.Kind.UP_OUT, PUT, 100, 100, 3, 1);
    assertEquals(new Greeks(3, 0, 0, 0, 0, 0, 0, 0, 0), BarrierFormulas.greeks(out, MARKET));
  }

  @Test
  void aNewLookbacksThetaIsItsDecay() {
    for (Right right : Right.values()) {
      DoubleUnaryOperator floating =
          time -> LookbackFormulas.price(new FloatingLookbackOption(right, 100, time), MARKET);
      assertEquals(
          decay(floating),
          LookbackFormulas.greeks(new FloatingLookbackOption(right, 100, 1), MARKET)
              .theta(),
          1e-5);
      DoubleUnaryOperator fixed =
          time -> LookbackFormulas.price(new FixedLookbackOption(right, 95, 100, time), MARKET);
      assertEquals(
          decay(fixed),
          LookbackFormulas.greeks(new FixedLookbackOption(right, 95, 100, 1), MARKET)
              .theta(),
          1e-5);
    }
  }

  @Test
  void stepsShrinkForADecisionThatIsNear() {
    DoubleUnaryOperator value = time -> CompoundFormulas.price(
        ChooserOption.simple(1e-4 * time, 103, 1 + 1e-4 * (time - 1)), MARKET);
    ChooserOption chooser = ChooserOption.simple(1e-4, 103, 1);
    double theta = DifferenceGreeks.of(moved -> CompoundFormulas.price(chooser, moved), MARKET, 1)
        .theta();
    assertEquals(1, theta * 1e-4 / decay(value), 1e-5);
  }

  @Test
  void zeroVolatilityIsDifferencedFromAbove() {
    EuropeanOption call = EuropeanOption.call(100, 1);
    Greeks greeks =
        DifferenceGreeks.of(moved -> BlackScholes.price(call, moved), MARKET.withVolatility(0), 1);
    assertEquals(Math.exp(-0.02), greeks.delta(), 1e-9);
    assertEquals(0, greeks.vega(), 1e-9);
  }

  @Test
  void aKinkInTheRateOrTheDividendGivesItsSmoothSide() {
    Greeks greeks = DifferenceGreeks.of(
        moved -> 1
            + Math.abs(moved.rate())
            + 2 * moved.dividend()
            + Math.sqrt(Math.max(0, moved.dividend())),
        new BlackScholesMarket(100, 0, 0, 0.2),
        1);
    assertEquals(1, greeks.rho(), 1e-9);
    assertEquals(2, greeks.dividendRho(), 1e-9);
  }

  @Test
  void aKinkOrAJumpIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DifferenceGreeks.of(moved -> Math.signum(moved.spot() - 100), MARKET, 1))
        .withMessageContaining("jumps");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DifferenceGreeks.of(moved -> Math.max(0, moved.spot() - 100), MARKET, 0))
        .withMessageContaining("kink");
  }

  private static double decay(DoubleUnaryOperator priceAtMaturity) {
    return (priceAtMaturity.applyAsDouble(1 - 1e-4) - priceAtMaturity.applyAsDouble(1 + 1e-4))
        / 2e-4;
  }

  private static void assertClose(ReferenceRow row, Greeks greeks, double share) {
    double rounding = 32 * Math.ulp(greeks.price()) / Math.pow(row.number("volatility") / 200, 2);
    columns(greeks).forEach((name, value) -> {
      double tolerance = share * (1 + Math.abs(value)) + (name.equals("volga") ? rounding : 0);
      assertEquals(row.number(name), value, tolerance, name);
    });
  }
}
