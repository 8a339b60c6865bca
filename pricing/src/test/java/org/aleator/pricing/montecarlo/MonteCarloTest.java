package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.CurveDriftModel;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.Estimate;
import org.aleator.processes.Scheme;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MonteCarloTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.01, 0.25);
  private static final MonteCarlo ENGINE = MonteCarlo.of(MARKET, 42);
  private static final EuropeanOption OPTION = EuropeanOption.call(100, 1);
  private static final Payoff CALL = Payoffs.of(OPTION);
  private static final double PRICE = BlackScholes.price(OPTION, MARKET);
  private static final Merton MERTON = new Merton(100, 0.05, 0.2, 1, new NormalJumps(-0.1, 0.15));

  @ParameterizedTest
  @EnumSource(names = {"ANTITHETIC", "SOBOL"})
  void threadsChangeNoBit(Sampling sampling) {
    MonteCarlo engine =
        ENGINE.withSampling(sampling).withControls().withImportanceSampling().withPaths(12_000);
    assertThat(engine.withThreads(3).price(CALL))
        .isEqualTo(engine.withThreads(1).price(CALL));
  }

  /** Golden values, of this library's own making. Their true mean is 10,000 e^0.04125 = 10,421. */
  @ParameterizedTest
  @CsvSource({
    "PLAIN, 10446.642403806662",
    "ANTITHETIC, 10365.987888939122",
    "STRATIFIED, 10402.880401952714",
    "SOBOL, 10414.031225433948",
    "HALTON, 10428.507460039486"
  })
  void seedKeepsItsPaths(Sampling sampling, double golden) {
    Payoff product = Payoff.paidAtEnd(new double[] {0.5, 1}, path -> path.value(0) * path.last());
    assertThat(ENGINE.withSampling(sampling).withPaths(4096).price(product).value())
        .isCloseTo(golden, within(1e-8));
  }

  @Test
  void eachReductionReducesTheError() {
    MonteCarlo engine = ENGINE.withPaths(16_384);
    double plain = engine.price(CALL).standardError();
    assertAgrees(engine.withSampling(Sampling.ANTITHETIC).price(CALL), PRICE, 0.9 * plain);
    assertAgrees(engine.withControls().price(CALL), PRICE, plain / 2);
    for (Sampling sampling : List.of(Sampling.STRATIFIED, Sampling.SOBOL, Sampling.HALTON)) {
      assertAgrees(engine.withSampling(sampling).price(CALL), PRICE, plain / 5);
    }
  }

  @Test
  void importanceSamplingFindsAPayoffThatPlainPathsNeverSee() {
    EuropeanOption far = EuropeanOption.call(500, 1);
    double price = BlackScholes.price(far, MARKET);
    MonteCarlo engine = ENGINE.withPaths(10_000);
    assertThat(engine.price(Payoffs.of(far)).warnings())
        .singleElement()
        .asString()
        .startsWith("All 10,000 paths gave the same value");
    MonteCarloResult steered = engine.withImportanceSampling().price(Payoffs.of(far));
    assertAgrees(steered, price, 0.02 * price);
    assertThat(steered.warnings()).isEmpty();
  }

  @Test
  void runStopsAtItsTargetOrSaysThatItDidNot() {
    MonteCarloResult reached = ENGINE.withTargetError(0.07, 1 << 20).price(CALL);
    assertAgrees(reached, PRICE, 0.07);
    assertThat(reached.standardError()).isGreaterThan(0.06);
    assertThat(reached.targetReached()).isTrue();
    MonteCarloResult capped = ENGINE.withTargetError(0.001, 30_000).price(CALL);
    assertThat(capped.paths()).isEqualTo(28_672);
    assertThat(capped.targetReached()).isFalse();
    assertThat(capped.warnings()).singleElement().asString().contains("misses the target");
  }

  @Test
  void listenerSeesEveryBlockInOrder() {
    List<MonteCarlo.Progress> seen = new ArrayList<>();
    MonteCarloResult result = ENGINE.withPaths(10_000).withProgress(seen::add).price(CALL);
    assertThat(seen)
        .extracting(progress -> progress.estimate().paths())
        .containsExactly(4096L, 8192L, 10_000L);
    assertThat(seen.get(2).estimate().value()).isEqualTo(result.value());
  }

  @Test
  void interruptEndsARunAndStaysSet() {
    Thread caller = Thread.currentThread();
    MonteCarlo endless = ENGINE.withPaths(1L << 36).withProgress(progress -> caller.interrupt());
    assertThatThrownBy(() -> endless.price(CALL)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void cashFlowsFollowTheCurveAndTheDriftFollowsItToo() {
    DiscountCurve curve = DiscountCurve.ofZeroRates(
        new double[] {1, 3}, new double[] {0.01, 0.06}, DiscountCurve.Interpolation.LOG_LINEAR);
    var model =
        new CurveDriftModel(new GeometricBrownianMotion(100, 0, 0.2), curve, DiscountCurve.flat(0));
    Payoff flows = Payoff.ofPresentValue(
        new double[] {1, 3}, path -> 7 * path.discount(0) + path.value(1) * path.discount(1));
    MonteCarloResult result = MonteCarlo.of(model, curve, 1)
        .withSampling(Sampling.SOBOL)
        .withPaths(8192)
        .price(flows);
    assertAgrees(result, 7 * Math.exp(-0.01) + 100, 0.05);
    assertThat(result.steps()).isEqualTo(2);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void processWithoutABlockSchemeTakesPairsAndControls() {
    MonteCarlo engine = MonteCarlo.of(MERTON, 0.05, 1)
        .withPaths(8000)
        .withSampling(Sampling.ANTITHETIC)
        .withControls();
    assertAgrees(engine.price(CALL), OPTION.fourierPrice(MERTON, 0.05), 0.16);
  }

  @Test
  void methodsThatNeedABlockSchemeSaySo() {
    MonteCarlo engine = MonteCarlo.of(MERTON, 0.05, 1);
    for (MonteCarlo refused : List.of(
        engine.withSampling(Sampling.SOBOL),
        engine.withSampling(Sampling.HALTON),
        engine.withSampling(Sampling.STRATIFIED),
        engine.withImportanceSampling(),
        engine.withMultilevel())) {
      assertThatThrownBy(() -> refused.price(CALL))
          .hasMessageContainingAll("block scheme", "Merton has none");
    }
  }

  /** Its Fourier price is 19.446, and the plain mean of the call's payoff about 14. */
  @Tag("slow")
  @Test
  void callOfInfiniteVarianceIsPricedByParityAndTheUsersOwnIsFlagged() {
    MonteCarlo engine = MonteCarlo.of(new Heston(100, 0, 0.04, 0.5, 0.04, 1, 0.7), 0, 42);
    for (MonteCarlo method : List.of(engine, engine.withControls())) {
      MonteCarloResult call = method.price(Payoffs.of(EuropeanOption.call(100, 10)));
      assertAgrees(call, 19.446, 0.06);
      assertThat(call.warnings()).anyMatch(text -> text.contains("by parity"));
    }
    MonteCarloResult own =
        engine.price(Payoff.paidAtEnd(new double[] {10}, path -> Math.max(0, path.last() - 100)));
    assertThat(own.warnings())
        .anyMatch(text -> text.contains("error is not valid"))
        .anyMatch(text -> text.startsWith("A few paths"));
  }

  /** The mean of this price comes from draws some six standard deviations up. */
  @Test
  void forwardThatThePathsMissIsReported() {
    MonteCarloResult result =
        MonteCarlo.of(MARKET.withVolatility(6), 1).withPaths(4096).price(CALL);
    assertThat(result.warnings())
        .anyMatch(text -> text.startsWith("The simulated forward"))
        .anyMatch(text -> text.startsWith("A few paths"));
  }

  @Test
  void controlWithTheWrongMeanIsReported() {
    MonteCarlo engine = ENGINE.withPaths(4096);
    assertThat(engine.price(CALL.withControl(Fixings::last, MARKET.forward(1))).warnings())
        .isEmpty();
    assertThat(engine.price(CALL.withControl(Fixings::last, MARKET.spot())).warnings())
        .singleElement()
        .asString()
        .startsWith("Control 1 misses its stated mean");
  }

  @Test
  void badInputNamesItsCause() {
    double[] year = {1};
    assertThatThrownBy(() -> Payoff.paidAtEnd(new double[] {2, 1}, Fixings::last))
        .hasMessage("dates must be in increasing order, but 1 follows 2");
    assertThatThrownBy(() -> ENGINE.price(Payoff.paidAtEnd(year, path -> Double.NaN)))
        .hasMessageContaining("the payoff on a path must be a finite");
    assertThatThrownBy(() -> ENGINE.price(Payoff.paidAtEnd(year, Fixings::maximum)))
        .hasMessageContaining("watchedContinuously");
    assertThatThrownBy(() -> ENGINE.price(Payoff.paidAtEnd(year, path -> path.value(1))))
        .hasMessage("date must lie in [0, 0], but was 1");
    assertThatThrownBy(() -> ENGINE.withMultilevel().price(CALL))
        .hasMessageContaining("withTargetError");
    assertThatThrownBy(() -> ENGINE.withLongestStep(1e-9).price(CALL))
        .hasMessageContaining("a path may have");
  }

  @Test
  void correlatedPricesAreTheSameInBlocksAndOneByOne() {
    var prices = new CorrelatedPrices(MultiAssetMarket.of(MARKET, MARKET.withSpot(50), -0.4));
    TimeGrid grid = TimeGrid.of(0, 0.1, 1);
    StochasticProcess oneByOne = new WithoutBlocks(prices);
    Function<StochasticProcess, Estimate> product = process ->
        Simulation.of(process, grid, 1).estimate(4096, path -> path.last() * path.component(1)[2]);
    Estimate mean = product.apply(prices);
    assertThat(mean).isEqualTo(product.apply(oneByOne));
    assertThat(mean.value())
        .isCloseTo(5000 * Math.exp(0.08 - 0.4 * 0.0625), within(4 * mean.standardError()));
  }

  private record WithoutBlocks(StochasticProcess process) implements StochasticProcess {
    @Override
    public List<String> components() {
      return process.components();
    }

    @Override
    public Scheme scheme(TimeGrid grid) {
      return process.scheme(grid);
    }
  }
}
