package org.aleator.pricing.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarlyExerciseTest {
  private static final AmericanOption PUT = new AmericanOption(Right.PUT, 100, 5);

  static AmericanOption american(ReferenceRow row) {
    return new AmericanOption(row.right(), row.number("strike"), row.number("maturity"));
  }

  static BermudanOption bermudan(ReferenceRow row) {
    return BermudanOption.equallySpaced(
        row.right(), row.number("strike"), row.number("maturity"), row.count("exercises"));
  }

  @ParameterizedTest
  @ReferenceTable("american")
  void americanMatchesTheTable(ReferenceRow row) {
    row.assertMatches("price", EarlyExercise.price(american(row), row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("bermudan")
  void bermudanMatchesTheTable(ReferenceRow row) {
    row.assertMatches("price", EarlyExercise.price(bermudan(row), row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("american_approximations")
  void approximationsMatchTheTable(ReferenceRow row) {
    AmericanOption option = american(row);
    row.assertMatches(
        "barone_adesi_whaley", AmericanApproximations.baroneAdesiWhaley(option, row.market()));
    row.assertMatches(
        "bjerksund_stensland_1993",
        AmericanApproximations.bjerksundStensland1993(option, row.market()));
  }

  /** The figures, to four decimals, are from the tests of a Python version of Haug's formula. */
  @ParameterizedTest
  @CsvSource({"90, 0.15, 0.8099", "100, 0.25, 6.7661", "110, 0.35, 15.5137"})
  void twoLevelApproximationMatchesAnotherImplementation(
      double spot, double volatility, double price) {
    BlackScholesMarket market = new BlackScholesMarket(spot, 0.1, 0.1, volatility);
    assertEquals(
        price,
        AmericanApproximations.bjerksundStensland2002(
            new AmericanOption(Right.CALL, 100, 0.5), market),
        5e-5);
  }

  /**
   * Hull's "Options, Futures, and Other Derivatives" works this tree by hand; quoted from memory.
   */
  @Test
  void treeMatchesTheTextbook() {
    BlackScholesMarket market = new BlackScholesMarket(50, 0.1, 0, 0.4);
    assertEquals(
        4.49,
        new BinomialTree(5).price(new AmericanOption(Right.PUT, 50, 5.0 / 12), market),
        0.005);
  }

  /** The boundaries stay apart, meet before today, and leave the spot below the lower one. */
  @ParameterizedTest
  @CsvSource({
    "100, -0.01, -0.06, 0.1",
    "70, -0.02, -0.04, 0.2",
    "20, -0.02, -0.06, 0.1",
    "90, 0, -0.03, 0.2"
  })
  void negativeRatesAgreeWithFiniteDifferences(
      double spot, double rate, double dividend, double volatility) {
    BlackScholesMarket market = new BlackScholesMarket(spot, rate, dividend, volatility);
    double price = EarlyExercise.price(PUT, market);
    assertThat(price).isGreaterThan(BlackScholes.price(EuropeanOption.put(100, 5), market) + 0.01);
    assertEquals(FiniteDifferences.DEFAULT.price(PUT, market), price, 1e-5 * spot);
    assertThat(EarlyExercise.price(BermudanOption.equallySpaced(Right.PUT, 100, 5, 20), market))
        .isBetween(price - 0.15, price);
  }

  /** Merton's perpetual put is (K - B)(S/B)^-g, with g = 2r/σ² = 2.5 and B = K g/(1 + g). */
  @Test
  void longPutIsThePerpetualOne() {
    double boundary = 100 * 2.5 / 3.5;
    assertEquals(
        (100 - boundary) * Math.pow(100 / boundary, -2.5),
        EarlyExercise.price(
            new AmericanOption(Right.PUT, 100, 1000), new BlackScholesMarket(100, 0.05, 0, 0.2)),
        1e-8);
  }

  /** 100 (e^-0.1t - e^-0.3t) peaks at t = 5 ln 3. */
  @ParameterizedTest
  @CsvSource({"0", "1e-7"})
  void certainPriceIsExercisedAtTheBestTime(double volatility) {
    BlackScholesMarket market = new BlackScholesMarket(100, 0.1, 0.3, volatility);
    assertEquals(
        200 / Math.sqrt(27),
        EarlyExercise.price(new AmericanOption(Right.PUT, 100, 10), market),
        1e-8);
    assertEquals(
        100 * (Math.exp(-0.5) - Math.exp(-1.5)),
        EarlyExercise.price(new BermudanOption(Right.PUT, 100, List.of(1.0, 5.0, 10.0)), market),
        1e-8);
  }

  @Test
  void moreChancesToExerciseAreWorthMoreAndTheTreeAgrees() {
    SplittableRandom random = new SplittableRandom(1);
    BinomialTree tree = new BinomialTree(500);
    for (int trial = 0; trial < 40; trial++) {
      Right right = trial % 2 == 0 ? Right.CALL : Right.PUT;
      double maturity = Math.exp(random.nextDouble(-4, 2));
      BlackScholesMarket market = new BlackScholesMarket(
          random.nextDouble(70, 140),
          random.nextDouble(-0.04, 0.1),
          random.nextDouble(-0.04, 0.1),
          random.nextDouble(0.1, 0.8));
      AmericanOption option = new AmericanOption(right, 100, maturity);
      BermudanOption dates =
          new BermudanOption(right, 100, List.of(maturity / 10, maturity / 2, maturity));
      EuropeanOption once = new EuropeanOption(right, 100, maturity);
      double american = EarlyExercise.price(option, market);
      double bermudan = EarlyExercise.price(dates, market);
      double european = BlackScholes.price(once, market);
      assertThat(bermudan).isBetween(european - 1e-9, american + 1e-9);
      // Two or three times the tree's usual error.
      double error = 30 * market.volatility() * Math.sqrt(maturity) / tree.steps();
      assertEquals(american, tree.price(option, market), error);
      assertEquals(bermudan, tree.price(dates, market), error);
      assertEquals(european, tree.price(once, market), error);
      if (market.rate() > 0 && market.dividend() > 0) {
        assertThat(AmericanApproximations.bjerksundStensland2002(option, market))
            .isBetween(0.9 * american, american + 1e-8);
      }
    }
  }

  @Test
  void limitsAreNamed() {
    BlackScholesMarket negative = new BlackScholesMarket(100, -0.01, -0.05, 0.01);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AmericanApproximations.baroneAdesiWhaley(PUT, negative))
        .withMessageContaining("two exercise boundaries");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BinomialTree(10).price(PUT, negative))
        .withMessageContaining("steps must be at least 8");
    assertThatIllegalArgumentException()
        .isThrownBy(() ->
            EarlyExercise.price(BermudanOption.equallySpaced(Right.PUT, 100, 1, 3000), negative))
        .withMessageContaining("too many");
  }
}
