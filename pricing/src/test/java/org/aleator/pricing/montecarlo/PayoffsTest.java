package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgrees;
import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgreesLessBias;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Autocallable;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.CliquetNote;
import org.aleator.pricing.contracts.CliquetOption;
import org.aleator.pricing.contracts.CompoundOption;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.DoubleBarrierOption;
import org.aleator.pricing.contracts.FixedLookbackOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.contracts.ForwardStartOption;
import org.aleator.pricing.contracts.RainbowOption;
import org.aleator.pricing.contracts.SpreadOption;
import org.aleator.pricing.contracts.Supershare;
import org.aleator.pricing.contracts.VarianceSwap;
import org.aleator.pricing.contracts.VolatilitySwap;
import org.aleator.pricing.formulas.BasketFormulas;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.pricing.montecarlo.draws.NormalTable;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** Every contract against the reference tables, or against a limit that has a closed form. */
class PayoffsTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.02, 0.25);

  private static MonteCarloResult price(MonteCarlo engine, Payoff payoff) {
    return engine.withSampling(Sampling.SOBOL).withPaths(4096).withThreads(1).price(payoff);
  }

  /** The error may be 2% of the price, or for a small price 0.1% of the spot. */
  private static void check(ReferenceRow row, Payoff payoff) {
    double expected = row.number("price");
    MonteCarloResult result = price(MonteCarlo.of(row.market(), 1), payoff);
    if (expected < 0.01 || result.warnings().toString().contains("A few paths")) {
      // Part of such a price comes from events that 4,096 paths rarely meet.
      assertThat(result.value()).isCloseTo(expected, within(4 * result.standardError() + 1e-4));
    } else {
      assertAgreesLessBias(result, expected, 0.02 * Math.abs(expected) + 1e-3 * row.number("spot"));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("digital")
  void digital(ReferenceRow row) {
    var kind = row.constant("kind", DigitalOption.Kind.class);
    check(
        row,
        Payoffs.of(new DigitalOption(
            kind,
            row.right(),
            row.number("strike"),
            row.number("amount"),
            row.number("maturity"))));
  }

  @ParameterizedTest
  @ReferenceTable("barrier")
  void barrier(ReferenceRow row) {
    var kind = row.constant("kind", BarrierOption.Kind.class);
    check(
        row,
        Payoffs.of(new BarrierOption(
            kind,
            row.right(),
            row.number("strike"),
            row.number("barrier"),
            row.number("rebate"),
            row.number("maturity"))));
  }

  @ParameterizedTest
  @ReferenceTable("double_barrier")
  void doubleBarrier(ReferenceRow row) {
    var kind = row.constant("kind", DoubleBarrierOption.Kind.class);
    check(
        row,
        Payoffs.of(new DoubleBarrierOption(
            kind,
            row.right(),
            row.number("strike"),
            row.number("lower"),
            row.number("upper"),
            row.number("maturity"))));
  }

  @ParameterizedTest
  @ReferenceTable("lookback_fixed")
  void fixedLookback(ReferenceRow row) {
    check(
        row,
        Payoffs.of(new FixedLookbackOption(
            row.right(), row.number("strike"), row.number("extreme"), row.number("maturity"))));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("lookback_floating")
  void floatingLookback(ReferenceRow row) {
    check(
        row,
        Payoffs.of(new FloatingLookbackOption(
            row.right(), row.number("extreme"), row.number("maturity"))));
  }

  private static Payoff asian(ReferenceRow row, Average average, int fixings) {
    return Payoffs.of(AsianOption.equallySpaced(
        average, row.right(), row.number("strike"), row.number("maturity"), fixings));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("asian_geometric")
  void geometricAsian(ReferenceRow row) {
    check(row, asian(row, Average.GEOMETRIC, row.count("fixings")));
  }

  /** A row of asian_arithmetic_discrete.csv. */
  @Test
  void controlsSharpenAnArithmeticAsian() {
    MonteCarlo engine =
        MonteCarlo.of(new BlackScholesMarket(100, 0.05, 0.01, 0.25), 1).withControls();
    Payoff put = Payoffs.of(AsianOption.equallySpaced(Average.ARITHMETIC, Right.PUT, 95, 1, 4));
    assertAgrees(price(engine, put), 3.4442102435218085, 0.003);
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("asian_arithmetic_discrete")
  void arithmeticAsianWithItsControls(ReferenceRow row) {
    MonteCarloResult result = price(
        MonteCarlo.of(row.market(), 1).withControls(),
        asian(row, Average.ARITHMETIC, row.count("fixings")));
    assertAgrees(result, row.number("price"), 0.003 * row.number("price"));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("asian_arithmetic_continuous")
  void continuousAsian(ReferenceRow row) {
    check(row, asian(row, Average.ARITHMETIC, 0));
  }

  private static Payoff chooser(ReferenceRow row) {
    return Payoffs.of(new ChooserOption(
        row.number("choice_time"),
        row.number("call_strike"),
        row.number("call_maturity"),
        row.number("put_strike"),
        row.number("put_maturity")));
  }

  private static Payoff compound(ReferenceRow row) {
    var inner = new EuropeanOption(
        row.constant("inner_type", Right.class),
        row.number("inner_strike"),
        row.number("inner_maturity"));
    return Payoffs.of(new CompoundOption(
        row.constant("outer_type", Right.class),
        row.number("outer_strike"),
        row.number("outer_maturity"),
        inner));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("chooser")
  void chooserOnLognormalPrices(ReferenceRow row) {
    check(row, chooser(row));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("compound")
  void compoundOnLognormalPrices(ReferenceRow row) {
    check(row, compound(row));
  }

  /** Merton's model without jumps has the table's prices, but the engine cannot know that. */
  private static void checkLearnt(ReferenceRow row, Payoff payoff) {
    BlackScholesMarket market = row.market();
    var model =
        new Merton(market.spot(), market.drift(), market.volatility(), 0, new NormalJumps(0, 0));
    MonteCarloResult result =
        MonteCarlo.of(model, market.rate(), 1).withControls().withPaths(400_000).price(payoff);
    assertAgrees(result, row.number("price"), 0.01 * row.number("price") + 0.01);
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("chooser")
  void chooserByRegression(ReferenceRow row) {
    checkLearnt(row, chooser(row));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("compound")
  void compoundByRegression(ReferenceRow row) {
    checkLearnt(row, compound(row));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("forward_start")
  void forwardStart(ReferenceRow row) {
    check(
        row,
        Payoffs.of(new ForwardStartOption(
            row.right(),
            row.number("moneyness"),
            row.number("reset_time"),
            row.number("maturity"))));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("cliquet")
  void cliquet(ReferenceRow row) {
    check(
        row,
        Payoffs.of(CliquetOption.equallySpaced(
            row.right(),
            row.number("moneyness"),
            row.number("first_reset"),
            row.number("maturity"),
            row.count("periods"))));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("spread")
  void spread(ReferenceRow row) {
    double rate = row.number("rate");
    var pair = MultiAssetMarket.of(
        new BlackScholesMarket(row.number("forward1"), rate, rate, row.number("volatility1")),
        new BlackScholesMarket(row.number("forward2"), rate, rate, row.number("volatility2")),
        row.number("correlation"));
    Payoff payoff =
        Payoffs.of(new SpreadOption(row.right(), row.number("strike"), row.number("maturity")));
    assertAgrees(price(MonteCarlo.of(pair, 1), payoff), row.number("exact_price"), 0.5);
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("best_worst_of_two")
  void rainbow(ReferenceRow row) {
    double rate = row.number("rate");
    var pair = MultiAssetMarket.of(
        new BlackScholesMarket(
            row.number("spot1"), rate, row.number("dividend1"), row.number("volatility1")),
        new BlackScholesMarket(
            row.number("spot2"), rate, row.number("dividend2"), row.number("volatility2")),
        row.number("correlation"));
    var option = new RainbowOption(
        row.constant("kind", RainbowOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("maturity"));
    assertAgrees(price(MonteCarlo.of(pair, 1), Payoffs.of(option)), row.number("price"), 0.3);
  }

  @Test
  void basketsMatchTheGeometricFormulaAndTheirOwnPlainPrice() {
    var market = new MultiAssetMarket(
        List.of(MARKET, MARKET.withVolatility(0.4), MARKET.withSpot(80)), List.of(0.5, -0.2, 0.3));
    List<Double> weights = List.of(0.5, 0.2, 0.4);
    var geometric = new BasketOption(Average.GEOMETRIC, Right.CALL, 100, 2, weights);
    MonteCarlo engine = MonteCarlo.of(market, 1);
    assertAgrees(
        price(engine, Payoffs.of(geometric)), BasketFormulas.price(geometric, market), 0.05);
    Payoff arithmetic =
        Payoffs.of(new BasketOption(Average.ARITHMETIC, Right.CALL, 100, 2, weights));
    assertAgrees(
        price(engine, arithmetic), price(engine.withControls(), arithmetic).value(), 0.1);
  }

  private static double chanceAbove(double strike, double time) {
    double deviation = MARKET.volatility() * Math.sqrt(time);
    return NormalTable.probability(
        Math.log(MARKET.forward(time) / strike) / deviation - deviation / 2);
  }

  @Test
  void supershareIsADifferenceOfCallsAndDigitals() {
    double above90 = BlackScholes.price(EuropeanOption.call(90, 1), MARKET)
        + 90 * MARKET.discount(1) * chanceAbove(90, 1);
    double above110 = BlackScholes.price(EuropeanOption.call(110, 1), MARKET)
        + 110 * MARKET.discount(1) * chanceAbove(110, 1);
    assertAgrees(
        price(MonteCarlo.of(MARKET, 1), Payoffs.of(new Supershare(90, 110, 1))),
        (above90 - above110) / 90,
        0.002);
  }

  @Test
  void autocallableWithoutCouponsOrLossRepaysOnOneOfItsDates() {
    var note = new Autocallable(1000, 100, List.of(1.0, 3.0), 105, 80, 0, false, 0);
    double early = chanceAbove(105, 1);
    double expected = 1000 * (early * MARKET.discount(1) + (1 - early) * MARKET.discount(3));
    assertAgrees(price(MonteCarlo.of(MARKET, 1), Payoffs.of(note)), expected, 0.2);
  }

  @Test
  void cliquetNoteWithLocalLimitsIsASumOfCallSpreads() {
    double spread = BlackScholes.price(EuropeanOption.call(100, 0.5), MARKET)
        - BlackScholes.price(EuropeanOption.call(108, 0.5), MARKET);
    Payoff note = Payoffs.of(CliquetNote.equallySpaced(100, 0, 2, 4).withLocalLimits(0, 0.08));
    assertAgrees(price(MonteCarlo.of(MARKET, 1), note), 4 * spread * MARKET.discount(1.5), 0.1);
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("variance_swap_heston")
  void swapsOnVariance(ReferenceRow row) {
    var model = new Heston(
        100,
        row.number("drift"),
        row.number("v0"),
        row.number("kappa"),
        row.number("theta"),
        row.number("xi"),
        row.number("rho"));
    MonteCarlo engine = MonteCarlo.of(model, 0, 1).withPaths(16_384);
    double maturity = row.number("maturity");
    double fair = row.number("continuous_variance_strike");
    assertAgrees(engine.price(Payoffs.of(new VarianceSwap(fair, maturity, 0))), 0, 0.05 * fair);
    assertAgrees(
        engine.price(Payoffs.of(new VarianceSwap(0, maturity, row.count("returns")))),
        row.number("discrete_variance_strike"),
        0.1 * fair);
    assertAgrees(
        engine.price(Payoffs.of(new VolatilitySwap(0, maturity, 0))),
        row.number("continuous_volatility_strike"),
        0.005);
  }

  @Test
  void termsAtTheirLimitsGiveTheLimitingValue() {
    MonteCarlo engine = MonteCarlo.of(MARKET, 1).withPaths(100);
    var touched = new BarrierOption(BarrierOption.Kind.DOWN_OUT, Right.CALL, 90, 100, 3, 1);
    assertThat(engine.price(Payoffs.of(touched)).value()).isEqualTo(3);
    MonteCarloResult expired =
        engine.price(Payoffs.of(new FixedLookbackOption(Right.CALL, 90, 104, 0)));
    assertThat(expired.value()).isEqualTo(14);
    assertThat(expired.warnings()).isEmpty();
    var certain = MARKET.withVolatility(0);
    assertAgrees(
        MonteCarlo.of(certain, 1)
            .withControls()
            .withPaths(100)
            .price(Payoffs.of(new FloatingLookbackOption(Right.CALL, 100, 1))),
        (certain.forward(1) - 100) * certain.discount(1),
        0);
  }

  @Test
  void spreadOnOneAssetIsRefusedThoughHestonHasTwoComponents() {
    MonteCarlo engine = MonteCarlo.of(new Heston(100, 0, 0.04, 1, 0.04, 0.3, 0), 0, 1);
    assertThatThrownBy(() -> engine.price(Payoffs.of(SpreadOption.exchange(1))))
        .hasMessageContaining("is on 2 assets, but the process has 1");
  }
}
