package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgrees;
import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgreesLessBias;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.processes.Estimate;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.ConstantElasticity;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The engine's choice of steps, and what it reports of their bias. */
class StepsTest {
  private static final Heston HESTON = new Heston(100, 0.03, 0.04, 1.5, 0.04, 0.3, -0.7);
  private static final Payoff DOWN_AND_OUT =
      Payoffs.of(new BarrierOption(BarrierOption.Kind.DOWN_OUT, Right.CALL, 100, 90, 0, 1));

  /** By finite differences, in heston_barrier.csv. */
  private static final double DOWN_AND_OUT_PRICE = 7.38424;

  /** A price that the engine knows nothing about, with its logarithm's variance under some name. */
  private record OwnPrice(String second) implements StochasticProcess {
    @Override
    public List<String> components() {
      return List.of("price", second);
    }

    @Override
    public Scheme scheme(TimeGrid grid) {
      Scheme scheme = new GeometricBrownianMotion(100, 0, 0.2).scheme(grid);
      return (draws, path) -> {
        scheme.fill(draws, path);
        Arrays.fill(path[1], 0.04);
      };
    }
  }

  /** Taken for the variance of the price itself, it would hide nearly every touch between steps. */
  @Test
  void theNameOfAComponentDoesNotChangeABarriersPrice() {
    assertThat(Stream.of("variance", "other")
            .map(name -> MonteCarlo.of(new OwnPrice(name), 0, 1)
                .withLongestStep(1.0 / 16)
                .withPaths(1 << 10)
                .price(DOWN_AND_OUT)
                .value())
            .distinct())
        .hasSize(1);
  }

  @Test
  void exactProcessTakesOneStepToEachDate() {
    MonteCarloResult result = MonteCarlo.of(new GeometricBrownianMotion(100, 0, 0.2), 0, 1)
        .withPaths(100)
        .price(DOWN_AND_OUT);
    assertThat(result.steps()).isEqualTo(1);
    assertThat(result.stepBias()).isEqualTo(new Estimate(0, 0, 0));
  }

  /**
   * Four steps give 1.911 for the call, and one gives 12.93 for the put. The prices are Fourier's.
   */
  @Tag("slow")
  @Test
  void hardHestonModelsComeOutRightByDefault() {
    var wild = new Heston(100, 0, 0.04, 0.1, 0.04, 3, -0.9);
    assertAgrees(
        MonteCarlo.of(wild, 0, 42).price(Payoffs.of(EuropeanOption.call(100, 1))), 1.600, 0.01);
    var stiff = new Heston(100, 0, 0.04, 20, 0.04, 1e-8, -0.9);
    assertAgrees(
        MonteCarlo.of(stiff, 0, 42).price(Payoffs.of(EuropeanOption.put(100, 1))), 7.966, 0.03);
  }

  @Test
  void stepsThatAreTooLongAreReportedWithTheirBias() {
    var stiff = new Heston(100, 0, 0.04, 20, 0.04, 1e-8, -0.9);
    MonteCarloResult result = MonteCarlo.of(stiff, 0, 42)
        .withPaths(20_000)
        .withLongestStep(0.5)
        .price(Payoffs.of(EuropeanOption.put(100, 1)));
    assertThat(result.steps()).isEqualTo(2);
    assertThat(result.value()).isGreaterThan(9);
    assertThat(result.stepBias().value())
        .isBetween(0.5 * (result.value() - 7.966), 2 * (result.value() - 7.966));
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("that the process allows"))
        .anyMatch(text -> text.contains("the bias of about"));
  }

  @Test
  void hestonBarrierIsRightOnFewSteps() {
    MonteCarloResult result = MonteCarlo.of(HESTON, 0.03, 1)
        .withControls()
        .withLongestStep(1 / 16.0)
        .withPaths(16_384)
        .price(DOWN_AND_OUT);
    assertAgrees(result, DOWN_AND_OUT_PRICE, 0.05);
  }

  @Tag("slow")
  @Test
  void hestonBarrierIsRightToATargetByEitherMethod() {
    MonteCarlo engine =
        MonteCarlo.of(HESTON, 0.03, 42).withSampling(Sampling.SOBOL).withControls();
    MonteCarloResult result = engine.withTargetError(0.002, 1 << 26).price(DOWN_AND_OUT);
    System.out.println(result);
    assertAgrees(result, DOWN_AND_OUT_PRICE, 0.002);
    assertThat(result.warnings()).isEmpty();
    assertAgrees(
        engine.withMultilevel().withTargetError(0.01, 1 << 26).price(DOWN_AND_OUT),
        DOWN_AND_OUT_PRICE,
        0.01);
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("heston_barrier")
  void hestonBarriersMatchFiniteDifferences(ReferenceRow row) {
    double rate = row.number("rate");
    var model = new Heston(
        row.number("spot"),
        rate - row.number("dividend"),
        row.number("v0"),
        row.number("kappa"),
        row.number("theta"),
        row.number("xi"),
        row.number("rho"));
    var option = new BarrierOption(
        row.constant("kind", BarrierOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("barrier"),
        0,
        row.number("maturity"));
    MonteCarlo engine = MonteCarlo.of(model, rate, 1)
        .withSampling(Sampling.SOBOL)
        .withControls()
        .withTargetError(0.01, 1 << 22);
    assertAgrees(engine.price(Payoffs.of(option)), row.number("price"), 0.01);
  }

  /**
   * This is the lognormal price of the first row of barrier.csv, but the engine cannot know that.
   */
  @Tag("slow")
  @Test
  void barrierOnAnUnknownProcessUsesAnEstimatedVariance() {
    assertAgreesLessBias(
        MonteCarlo.of(new ConstantElasticity(100, 0.08 - 0.04, 0.25, 1), 0.08, 1)
            .price(Payoffs.of(
                new BarrierOption(BarrierOption.Kind.DOWN_IN, Right.CALL, 103, 95, 3, 0.5))),
        3.26805537245837,
        0.05);
  }

  @Test
  void processThatNeedsEqualStepsGetsAGridThroughUnevenDates() {
    var motion = new FractionalBrownianMotion(0.7, 1);
    Payoff product = Payoff.paidAtEnd(new double[] {0.3, 1}, path -> path.value(0) * path.value(1));
    MonteCarloResult result = MonteCarlo.of(motion, 0, 1).withPaths(5000).price(product);
    assertThat(result.steps()).isEqualTo(10);
    assertAgrees(result, (Math.pow(0.3, 1.4) + 1 - Math.pow(0.7, 1.4)) / 2, 0.01);
  }

  /** The mean of a Brownian motion's range over unit time is √(8/π) (Feller 1951). */
  @Tag("slow")
  @Test
  void ownPayoffMayUseBothExtremes() {
    Payoff range = Payoff.paidAtEnd(new double[] {1}, path -> path.maximum() - path.minimum())
        .watchedContinuously();
    assertAgreesLessBias(
        MonteCarlo.of(new BrownianMotion(0, 0, 1), 0, 1).withPaths(4096).price(range),
        Math.sqrt(8 / Math.PI),
        0.01);
  }
}
