package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.aleator.processes.Estimate;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.Ckls;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.rates.LiborMarketModel;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.Sabr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are the martingale property, and closed forms where a test says so. */
class KnownMeansTest {
  private static final Payoff LAST = Payoff.paidAtEnd(new double[] {1}, Fixings::last);
  private static final Sabr WILD = new Sabr(0.05, 0.4, 0.3, 0.6, 0);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bergomi",
        "heston-stochastic-correlation",
        "multi-asset-heston",
        "cev",
        "shifted-sabr",
        "normal-sabr",
        "dynamic-sabr"
      })
  void statedForwardIsTheMeanOfThePaths(String name) {
    StochasticProcess process = Processes.named(name).with(Map.of());
    Estimate mean =
        Simulation.of(process, TimeGrid.uniform(1, 8), 1).estimate(20_000, path -> path.last());
    assertThat(KnownMeans.forward(process, 0, 1).orElseThrow())
        .isCloseTo(mean.value(), within(4 * mean.standardError()));
  }

  @Test
  void bergomiPathsThatMissTheirForwardAreDoubted() {
    MonteCarlo engine = MonteCarlo.of(new Bergomi(100, 0, 9, 2, 0.5, 0.9), 0, 1)
        .withLongestStep(0.05)
        .withPaths(4096);
    assertThat(engine.price(LAST).warnings()).anyMatch(text -> text.contains("simulated forward"));
  }

  @Test
  void sabrIsPricedByTheSchemeThatKeepsItsForward() {
    // Its own scheme's mean is 0.069 at ten steps.
    assertAgrees(
        MonteCarlo.of(WILD, 0, 1).withLongestStep(0.1).withPaths(40_000).price(LAST), 0.05, 0.002);
    Estimate call = EuropeanOption.call(1e-9, 1)
        .monteCarloPrice(Simulation.of(WILD, TimeGrid.uniform(1, 10), 1), 0, 40_000);
    assertThat(call.value()).isCloseTo(0.05, within(4 * call.standardError()));
  }

  @Test
  void cklsFromZeroHasCirsVarianceInOneStep() {
    double mean = 0.04 * -Math.expm1(-0.5);
    double variance = 0.04 * 0.04 * Math.pow(Math.expm1(-0.5), 2);
    Payoff square = Payoff.paidAtEnd(new double[] {1}, path -> Math.pow(path.last() - mean, 2));
    assertAgrees(
        MonteCarlo.of(new Ckls(0, 0.5, 0.04, 0.2, 0.5), 0, 1)
            .withLongestStep(1)
            .withPaths(40_000)
            .price(square),
        variance,
        1e-5);
  }

  /** Its steps are cut at its dates, so that the long ones take more draws than the short. */
  @Test
  void longerStepsMayTakeMoreDraws() {
    LiborMarketModel model =
        new LiborMarketModel(0.1, List.of(0.03, 0.03, 0.03, 0.03), List.of(0.0), List.of(0.5));
    assertAgrees(
        MonteCarlo.of(model, 0, 1).withLongestStep(0.5).withPaths(1024).price(LAST), 0.03, 1e-12);
  }
}
