package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgrees;
import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgreesLessBias;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.formulas.AsianFormulas;
import org.aleator.pricing.formulas.BasketFormulas;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GreeksTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.01, 0.25);
  private static final MonteCarlo ENGINE =
      MonteCarlo.of(MARKET, 1).withSampling(Sampling.SOBOL).withPaths(8192);
  private static final EuropeanOption CALL = EuropeanOption.call(105, 2);

  /** Returns the central difference, or the second one, of an exact price. */
  private static double derivative(Greek greek, DoubleUnaryOperator price, double at) {
    double step = 1e-3 * at;
    double up = price.applyAsDouble(at + step);
    double down = price.applyAsDouble(at - step);
    return greek == Greek.GAMMA
        ? (up - 2 * price.applyAsDouble(at) + down) / (step * step)
        : (up - down) / (2 * step);
  }

  private static double exact(
      Greek greek, BlackScholesMarket market, ToDoubleFunction<BlackScholesMarket> price) {
    return greek == Greek.VEGA
        ? derivative(
            greek,
            volatility -> price.applyAsDouble(market.withVolatility(volatility)),
            market.volatility())
        : derivative(greek, spot -> price.applyAsDouble(market.withSpot(spot)), market.spot());
  }

  @ParameterizedTest
  @EnumSource(Greek.Method.class)
  void geometricAsianMatchesItsFormula(Greek.Method method) {
    var asian = new AsianOption(Average.GEOMETRIC, Right.CALL, 100, 2, List.of(0.75, 1.0, 2.0));
    for (Greek greek : Greek.values()) {
      double expected = exact(greek, MARKET, market -> AsianFormulas.price(asian, market));
      MonteCarloResult result = ENGINE.greek(Payoffs.of(asian), greek, method);
      assertAgrees(result, expected, 0.08 * expected);
      assertThat(result.warnings()).noneMatch(text -> text.contains("jumps"));
    }
  }

  @ParameterizedTest
  @EnumSource(Greek.Method.class)
  void secondOfTwoCorrelatedAssetsMatchesTheBasketsFormula(Greek.Method method) {
    var basket = new BasketOption(Average.GEOMETRIC, Right.PUT, 95, 1, List.of(0.3, 0.7));
    BlackScholesMarket second = new BlackScholesMarket(90, 0.05, 0, 0.4);
    MonteCarlo engine = MonteCarlo.of(MultiAssetMarket.of(MARKET, second, 0.6), 1)
        .withSampling(Sampling.SOBOL)
        .withPaths(8192);
    for (Greek greek : Greek.values()) {
      double expected = exact(
          greek,
          second,
          asset -> BasketFormulas.price(basket, MultiAssetMarket.of(MARKET, asset, 0.6)));
      assertAgrees(
          engine.greek(Payoffs.of(basket), greek, method, 1), expected, 0.08 * Math.abs(expected));
    }
  }

  private static Heston heston(double spot, double volatility) {
    return new Heston(spot, 0.03, volatility * volatility, 1.5, 0.04, 0.3, -0.7);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Greek.Method.class)
  void hestonMatchesDifferencesOfFourierPrices(Greek.Method method) {
    MonteCarlo engine = MonteCarlo.of(heston(100, 0.2), 0.03, 1).withSampling(Sampling.SOBOL);
    for (Greek greek : List.of(Greek.DELTA, Greek.GAMMA)) {
      double expected = derivative(greek, spot -> CALL.fourierPrice(heston(spot, 0.2), 0.03), 100);
      assertAgreesLessBias(
          engine.greek(Payoffs.of(CALL), greek, method), expected, 0.04 * expected);
    }
    if (method == Greek.Method.COMMON_RANDOM_NUMBERS) {
      double vega = derivative(
          Greek.VEGA, volatility -> CALL.fourierPrice(heston(100, volatility), 0.03), 0.2);
      assertAgreesLessBias(engine.greek(Payoffs.of(CALL), Greek.VEGA, method), vega, 0.02 * vega);
    } else {
      assertThatThrownBy(() -> engine.greek(Payoffs.of(CALL), Greek.VEGA, method))
          .hasMessageContaining("needs lognormal prices");
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("digital")
  void malliavinDeltaOfADigitalMatchesItsTable(ReferenceRow row) {
    var option = new DigitalOption(
        row.constant("kind", DigitalOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("amount"),
        row.number("maturity"));
    MonteCarlo engine =
        MonteCarlo.of(row.market(), 1).withSampling(Sampling.SOBOL).withPaths(4096);
    assertAgrees(
        engine.greek(Payoffs.of(option), Greek.DELTA, Greek.Method.MALLIAVIN),
        row.number("delta"),
        0.15);
  }

  @Test
  void differenceGivesRhoAndWorksWithoutABlockScheme() {
    Function<Double, Merton> model =
        rate -> new Merton(100, rate, 0.2, 1, new NormalJumps(-0.1, 0.15));
    MonteCarlo low = MonteCarlo.of(model.apply(0.05), 0.05, 1).withPaths(8192);
    double expected =
        CALL.fourierPrice(model.apply(0.051), 0.051) - CALL.fourierPrice(model.apply(0.05), 0.05);
    assertAgrees(
        low.difference(Payoffs.of(CALL), MonteCarlo.of(model.apply(0.051), 0.051, 1)),
        expected,
        0.02 * expected);
  }

  @Test
  void pathwiseDerivativeOfAJumpIsRefusedOrFlagged() {
    Payoff known = Payoffs.of(new DigitalOption(DigitalOption.Kind.ASSET, Right.CALL, 100, 0, 1));
    assertThatThrownBy(() -> ENGINE.greek(known, Greek.DELTA, Greek.Method.PATHWISE))
        .hasMessageContaining("this one jumps");
    Payoff own = Payoff.paidAtEnd(new double[] {1}, path -> path.last() > 100 ? path.last() : 0);
    assertThat(ENGINE.greek(own, Greek.DELTA, Greek.Method.PATHWISE).warnings())
        .singleElement()
        .asString()
        .contains("probably jumps");
  }

  @Test
  void malliavinWeightsRefuseAPayoffThatSeesTodaysPrice() {
    Payoff lookback = Payoffs.of(new FloatingLookbackOption(Right.CALL, 100, 1));
    assertThatThrownBy(() -> ENGINE.greek(lookback, Greek.DELTA, Greek.Method.MALLIAVIN))
        .hasMessageContaining("at fixed dates after today");
  }

  @Test
  void differenceAcrossAnExtremeIsDoubted() {
    for (double extreme : new double[] {100, 80}) {
      Payoff lookback = Payoffs.of(new FloatingLookbackOption(Right.CALL, extreme, 1));
      MonteCarloResult gamma =
          ENGINE.withPaths(4096).greek(lookback, Greek.GAMMA, Greek.Method.COMMON_RANDOM_NUMBERS);
      assertThat(gamma.warnings().toString().contains("step across")).isEqualTo(extreme == 100);
    }
  }
}
