package org.aleator.pricing.formulas;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.contracts.RainbowOption;
import org.aleator.pricing.contracts.SpreadOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spreads, rainbows and baskets. Values are from mpmath. */
class MultiAssetFormulasTest {
  private static final MultiAssetMarket THREE = new MultiAssetMarket(
      List.of(
          new BlackScholesMarket(100, 0.05, 0.02, 0.25),
          new BlackScholesMarket(90, 0.05, 0, 0.4),
          new BlackScholesMarket(120, 0.05, 0.04, 0.15)),
      List.of(0.3, -0.2, 0.6));

  private final RandomTerms terms = new RandomTerms();

  @ParameterizedTest
  @ReferenceTable("margrabe")
  void margrabeMatches(ReferenceRow row) {
    row.assertMatches(
        "price",
        SpreadFormulas.price(SpreadOption.exchange(row.number("maturity")), pair(row, 0.07)));
  }

  @ParameterizedTest
  @ReferenceTable("spread")
  void spreadMatches(ReferenceRow row) {
    double rate = row.number("rate");
    var futures = MultiAssetMarket.of(
        new BlackScholesMarket(row.number("forward1"), rate, rate, row.number("volatility1")),
        new BlackScholesMarket(row.number("forward2"), rate, rate, row.number("volatility2")),
        row.number("correlation"));
    var option = new SpreadOption(row.right(), row.number("strike"), row.number("maturity"));
    row.assertMatches("kirk_price", SpreadFormulas.kirkPrice(option, futures));
    row.assertMatches("exact_price", SpreadFormulas.price(option, futures));
  }

  @ParameterizedTest
  @CsvSource({"1, 11.100964366631537", "-1, 24.82708660027315"})
  void aSpreadWithKinksMatches(double correlation, double expected) {
    var futures = MultiAssetMarket.of(
        new BlackScholesMarket(110, 0.05, 0.05, 0.2),
        new BlackScholesMarket(60, 0.05, 0.05, 0.5),
        correlation);
    assertEquals(expected, SpreadFormulas.price(new SpreadOption(CALL, 40, 1), futures), 1e-12);
  }

  @ParameterizedTest
  @ReferenceTable("best_worst_of_two")
  void rainbowMatches(ReferenceRow row) {
    var option = new RainbowOption(
        row.constant("kind", RainbowOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("maturity"));
    row.assertMatches("price", RainbowFormulas.price(option, pair(row, row.number("rate"))));
  }

  @Test
  void basketsMatch() {
    List<Double> weights = List.of(0.5, 0.3, 0.4);
    var geometric = new BasketOption(Average.GEOMETRIC, CALL, 125, 2, weights);
    assertEquals(12.302123926347425, BasketFormulas.price(geometric, THREE), 1e-12);
    var arithmetic = new BasketOption(Average.ARITHMETIC, CALL, 125, 2, weights);
    assertEquals(15.122403660782117, BasketFormulas.levyPrice(arithmetic, THREE), 1e-12);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BasketFormulas.price(arithmetic, THREE))
        .withMessageContaining("no exact formula");
  }

  @Test
  void theWrongNumberOfAssetsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpreadFormulas.price(SpreadOption.exchange(1), THREE))
        .withMessageContaining("number of assets must be 2");
    var two = new BasketOption(Average.GEOMETRIC, CALL, 125, 2, List.of(1.0, 1.0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BasketFormulas.price(two, THREE))
        .withMessageContaining("number of weights");
  }

  @Test
  void bestAndWorstMakeTwoEuropeansAndTheBestAssetIsAnExchange() {
    for (int i = 0; i < 300; i++) {
      MultiAssetMarket pair = terms.pair();
      var plain = new EuropeanOption(terms.right(), terms.strike(), terms.maturity());
      double time = plain.maturity();
      double tolerance = 1e-13 * (held(pair, 0, time) + held(pair, 1, time) + plain.strike());
      double sum = Arrays.stream(RainbowOption.Kind.values())
          .mapToDouble(kind -> RainbowFormulas.price(
              new RainbowOption(kind, plain.right(), plain.strike(), time), pair))
          .sum();
      assertEquals(
          BlackScholes.price(plain, pair.asset(0)) + BlackScholes.price(plain, pair.asset(1)),
          sum,
          tolerance,
          pair::toString);
      assertEquals(
          held(pair, 1, time) + SpreadFormulas.price(SpreadOption.exchange(time), pair),
          RainbowFormulas.price(new RainbowOption(RainbowOption.Kind.MAX, CALL, 0, time), pair),
          tolerance);
    }
  }

  @Test
  void spreadsKeepParityAndTendToMargrabe() {
    for (int i = 0; i < 40; i++) {
      MultiAssetMarket pair = terms.pair();
      double time = terms.maturity();
      double strike = terms.uniform(-50, 50);
      double tolerance = 1e-13 * (held(pair, 0, time) + held(pair, 1, time) + 50);
      assertEquals(
          held(pair, 0, time) - held(pair, 1, time) - strike * pair.asset(0).discount(time),
          SpreadFormulas.price(new SpreadOption(CALL, strike, time), pair)
              - SpreadFormulas.price(new SpreadOption(PUT, strike, time), pair),
          tolerance);
      assertEquals(
          SpreadFormulas.price(SpreadOption.exchange(time), pair),
          SpreadFormulas.price(new SpreadOption(CALL, strike * 1e-20, time), pair),
          tolerance);
    }
  }

  /** Returns today's value of an asset that is delivered later. */
  private static double held(MultiAssetMarket market, int index, double time) {
    return market.asset(index).spot() * Math.exp(-market.asset(index).dividend() * time);
  }

  private static MultiAssetMarket pair(ReferenceRow row, double rate) {
    return MultiAssetMarket.of(
        new BlackScholesMarket(
            row.number("spot1"), rate, row.number("dividend1"), row.number("volatility1")),
        new BlackScholesMarket(
            row.number("spot2"), rate, row.number("dividend2"), row.number("volatility2")),
        row.number("correlation"));
  }
}
