package org.aleator.pricing.formulas;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.DoubleBarrierOption;
import org.aleator.pricing.contracts.FixedLookbackOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Barriers, lookbacks and Asians. Values are from mpmath, or from Haug's book of formulas. */
class PathFormulasTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.02, 0.25);

  private final RandomTerms terms = new RandomTerms();

  @ParameterizedTest
  @ReferenceTable("barrier")
  void barrierMatches(ReferenceRow row) {
    var option = new BarrierOption(
        row.constant("kind", BarrierOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("barrier"),
        row.number("rebate"),
        row.number("maturity"));
    row.assertMatches("price", BarrierFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("double_barrier")
  void doubleBarrierMatches(ReferenceRow row) {
    var option = new DoubleBarrierOption(
        row.constant("kind", DoubleBarrierOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("lower"),
        row.number("upper"),
        row.number("maturity"));
    row.assertMatches("price", BarrierFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("lookback_fixed")
  void fixedLookbackMatches(ReferenceRow row) {
    var option = new FixedLookbackOption(
        row.right(), row.number("strike"), row.number("extreme"), row.number("maturity"));
    row.assertMatches("price", LookbackFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("lookback_floating")
  void floatingLookbackMatches(ReferenceRow row) {
    var option =
        new FloatingLookbackOption(row.right(), row.number("extreme"), row.number("maturity"));
    row.assertMatches("price", LookbackFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("asian_geometric")
  void geometricAsianMatches(ReferenceRow row) {
    assertAsian(row, Average.GEOMETRIC, row.count("fixings"));
  }

  @ParameterizedTest
  @ReferenceTable("asian_arithmetic_discrete")
  void discreteAsianMatches(ReferenceRow row) {
    assertAsian(row, Average.ARITHMETIC, row.count("fixings"));
  }

  @ParameterizedTest
  @ReferenceTable("asian_arithmetic_continuous")
  void continuousAsianMatches(ReferenceRow row) {
    assertAsian(row, Average.ARITHMETIC, 0);
  }

  @Test
  void haugsFiguresAreReproduced() {
    var corridor = new DoubleBarrierOption(DoubleBarrierOption.Kind.OUT, CALL, 100, 80, 120, 0.25);
    assertEquals(
        3.7516, BarrierFormulas.price(corridor, new BlackScholesMarket(100, 0.1, 0, 0.15)), 5e-5);
    var asian = AsianOption.equallySpaced(Average.GEOMETRIC, PUT, 85, 0.25, 0);
    assertEquals(
        4.6922, AsianFormulas.price(asian, new BlackScholesMarket(80, 0.05, -0.03, 0.2)), 5e-5);
  }

  @Test
  void unevenFixingsFromTodayArePaidAtMaturity() {
    var option = new AsianOption(Average.ARITHMETIC, CALL, 95, 2, List.of(0.0, 0.1, 1.5));
    assertEquals(7.579761050029481, AsianFormulas.price(option, MARKET), 1e-12);
  }

  @Test
  void fixingsTooCloseToIntegrateAreRefused() {
    var option = new AsianOption(Average.ARITHMETIC, CALL, 95, 2, List.of(1.0, 1 + 1e-13, 2.0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AsianFormulas.price(option, MARKET))
        .withMessageContaining("too close together");
  }

  @Test
  void aCrossedBarrierHasBeenTouched() {
    double european = BlackScholes.price(EuropeanOption.call(100, 1), MARKET);
    for (BarrierOption.Kind kind : BarrierOption.Kind.values()) {
      for (double barrier : new double[] {100, kind.isUp() ? 90 : 110}) {
        var option = new BarrierOption(kind, CALL, 100, barrier, 3, 1);
        assertEquals(kind.isIn() ? european : 3, BarrierFormulas.price(option, MARKET));
      }
    }
    var in = new DoubleBarrierOption(DoubleBarrierOption.Kind.IN, CALL, 100, 105, 120, 1);
    assertEquals(european, BarrierFormulas.price(in, MARKET));
    var out = new DoubleBarrierOption(DoubleBarrierOption.Kind.OUT, CALL, 100, 80, 95, 1);
    assertEquals(0, BarrierFormulas.price(out, MARKET));
  }

  /** The price is 100 exp(0.03 t), so it reaches 102 at ln(1.02) / 0.03. */
  @ParameterizedTest
  @CsvSource({"0", "1e-300", "1e-14"})
  void withoutVolatilityThePathIsKnown(double volatility) {
    BlackScholesMarket still = MARKET.withVolatility(volatility);
    var out = new BarrierOption(BarrierOption.Kind.UP_OUT, CALL, 90, 102, 3, 1);
    assertEquals(3 * Math.pow(1.02, -0.05 / 0.03), BarrierFormulas.price(out, still), 1e-11);
    var lookback = new FloatingLookbackOption(CALL, 100, 1);
    assertEquals(
        100 * Math.expm1(0.03) * Math.exp(-0.05), LookbackFormulas.price(lookback, still), 1e-11);
    var asian = AsianOption.equallySpaced(Average.ARITHMETIC, CALL, 100, 1, 0);
    assertEquals(
        100 * (Math.expm1(0.03) / 0.03 - 1) * Math.exp(-0.05),
        AsianFormulas.price(asian, still),
        1e-10);
  }

  @Test
  void atMaturityAnOptionIsWorthItsPayoff() {
    assertEquals(
        3,
        BarrierFormulas.price(
            new BarrierOption(BarrierOption.Kind.UP_IN, CALL, 90, 102, 3, 0), MARKET));
    assertEquals(
        10,
        BarrierFormulas.price(
            new BarrierOption(BarrierOption.Kind.UP_OUT, CALL, 90, 102, 3, 0), MARKET));
    assertEquals(20, LookbackFormulas.price(new FixedLookbackOption(CALL, 90, 110, 0), MARKET));
    assertEquals(
        10,
        AsianFormulas.price(AsianOption.equallySpaced(Average.ARITHMETIC, PUT, 110, 0, 0), MARKET));
  }

  @Test
  void inAndOutMakeAEuropeanAndASecondBarrierOnlyCosts() {
    for (int i = 0; i < 1000; i++) {
      BlackScholesMarket market = terms.market();
      var plain = new EuropeanOption(terms.right(), terms.strike(), terms.maturity());
      Right right = plain.right();
      double strike = plain.strike();
      double time = plain.maturity();
      double lower = 100 / (1 + terms.logUniform(1e-6, 10));
      double upper = 100 * (1 + terms.logUniform(1e-6, 10));
      double european = BlackScholes.price(plain, market);
      double tolerance = 1e-13 * (market.forward(time) + strike) * market.discount(time);
      double[] single = Arrays.stream(BarrierOption.Kind.values())
          .map(kind -> new BarrierOption(kind, right, strike, kind.isUp() ? upper : lower, 0, time))
          .mapToDouble(option -> BarrierFormulas.price(option, market))
          .toArray();
      double[] both = Arrays.stream(DoubleBarrierOption.Kind.values())
          .map(kind -> new DoubleBarrierOption(kind, right, strike, lower, upper, time))
          .mapToDouble(option -> BarrierFormulas.price(option, market))
          .toArray();
      assertEquals(european, single[0] + single[1], tolerance);
      assertEquals(european, single[2] + single[3], tolerance);
      assertEquals(european, both[0] + both[1], tolerance);
      assertTrue(both[1] <= Math.min(single[1], single[3]) + tolerance);
      assertTrue(both[0] <= single[0] + single[2] + tolerance);
    }
  }

  /** A put at strike 0 is worthless, which leaves the rebate. */
  @Test
  void aRebateIsDiscountedFromSomeTimeBeforeMaturity() {
    for (int i = 0; i < 1000; i++) {
      BlackScholesMarket market = terms.market();
      double time = terms.maturity();
      double barrier = 100 * (1 + terms.logUniform(1e-6, 10));
      double discount = market.discount(time);
      var in = new BarrierOption(BarrierOption.Kind.UP_IN, PUT, 0, barrier, 1, time);
      var out = new BarrierOption(BarrierOption.Kind.UP_OUT, PUT, 0, barrier, 1, time);
      double touch = 1 - BarrierFormulas.price(in, market) / discount;
      double rebate = BarrierFormulas.price(out, market);
      assertEquals(touch * (1 + discount) / 2, rebate, touch * Math.abs(1 - discount) / 2 + 1e-13);
    }
  }

  /** A call on the maximum is a strip of payments of 1 if each higher level is touched. */
  @Test
  void aLookbacksSlopeInItsStrikeIsAOneTouch() {
    for (int i = 0; i < 1000; i++) {
      BlackScholesMarket market = terms.market();
      double time = terms.maturity();
      Right right = terms.right();
      double near = 100 * Math.pow(1 + terms.logUniform(1e-4, 1), right == CALL ? 1 : -1);
      double far = near + (right == CALL ? 1e-3 : -1e-3);
      DoubleUnaryOperator lookback = strike ->
          LookbackFormulas.price(new FixedLookbackOption(right, strike, 100, time), market);
      var kind = right == CALL ? BarrierOption.Kind.UP_IN : BarrierOption.Kind.DOWN_IN;
      DoubleUnaryOperator oneTouch = level -> market.discount(time)
          - BarrierFormulas.price(new BarrierOption(kind, PUT, 0, level, 1, time), market);
      double slope = (lookback.applyAsDouble(near) - lookback.applyAsDouble(far)) / 1e-3;
      double tolerance = 1e-11 * (near + lookback.applyAsDouble(near));
      assertTrue(slope <= oneTouch.applyAsDouble(near) + tolerance, market::toString);
      assertTrue(slope >= oneTouch.applyAsDouble(far) - tolerance, market::toString);
    }
  }

  @Test
  void anArithmeticAverageExceedsTheGeometricOne() {
    for (int i = 0; i < 60; i++) {
      BlackScholesMarket market = terms.market();
      double time = Math.min(5, terms.maturity());
      double strike = terms.strike();
      int fixings = i % 15;
      for (Right right : Right.values()) {
        double arithmetic = AsianFormulas.price(
            AsianOption.equallySpaced(Average.ARITHMETIC, right, strike, time, fixings), market);
        double geometric = AsianFormulas.price(
            AsianOption.equallySpaced(Average.GEOMETRIC, right, strike, time, fixings), market);
        double excess = right == CALL ? arithmetic - geometric : geometric - arithmetic;
        assertTrue(
            (fixings == 1 ? -Math.abs(excess) : excess) > -2e-12 * (100 + strike),
            market::toString);
      }
    }
  }

  private static void assertAsian(ReferenceRow row, Average average, int fixings) {
    var option = AsianOption.equallySpaced(
        average, row.right(), row.number("strike"), row.number("maturity"), fixings);
    row.assertMatches("price", AsianFormulas.price(option, row.market()));
  }
}
