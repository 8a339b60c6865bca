package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.ResultAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseRuleTest {
  private static MonteCarloResult put(double spot, double volatility, double maturity) {
    return MonteCarlo.of(new BlackScholesMarket(spot, 0.06, 0, volatility), 1)
        .withSampling(Sampling.SOBOL)
        .withPaths(65_536)
        .price(Payoffs.of(
            BermudanOption.equallySpaced(Right.PUT, 40, maturity, (int) (50 * maturity))));
  }

  /** The finite-difference column of Longstaff and Schwartz's (2001) table 1. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "36, .2, 1, 4.478", "36, .2, 2, 4.840", "36, .4, 1, 7.101", "36, .4, 2, 8.508",
    "38, .2, 1, 3.250", "38, .2, 2, 3.745", "38, .4, 1, 6.148", "38, .4, 2, 7.670",
    "40, .2, 1, 2.314", "40, .2, 2, 2.885", "40, .4, 1, 5.312", "40, .4, 2, 6.920",
    "42, .2, 1, 1.617", "42, .2, 2, 2.212", "42, .4, 1, 4.582", "42, .4, 2, 6.248",
    "44, .2, 1, 1.110", "44, .2, 2, 1.690", "44, .4, 1, 3.948", "44, .4, 2, 5.647"
  })
  void putsMatchLongstaffAndSchwartzsTable(
      double spot, double volatility, double maturity, double expected) {
    assertAgrees(put(spot, volatility, maturity), expected, 0.012);
  }

  /** Fang and Oosterlee's (2009) price. The European put is worth 7.715. */
  @Test
  void bermudanPutIsWorthItsPublishedPriceAndSaysItIsALowerBound() {
    MonteCarloResult result = MonteCarlo.of(new BlackScholesMarket(100, 0.1, 0, 0.2), 1)
        .withTrainingPaths(8192)
        .withPaths(20_000)
        .price(Payoffs.of(BermudanOption.equallySpaced(Right.PUT, 110, 1, 10)));
    assertAgrees(result, 10.479520123, 0.06);
    assertThat(result.warnings()).singleElement().asString().contains("lower bound");
  }

  /**
   * Andersen and Broadie (2004) bound this call on the better of two assets by 13.892 and 13.934.
   */
  @Tag("slow")
  @Test
  void ownExerciseOnTwoAssetsReachesItsPublishedBounds() {
    var asset = new BlackScholesMarket(100, 0.05, 0.1, 0.2);
    Payoff best = Payoff.exercisable(
        IntStream.rangeClosed(1, 9).mapToDouble(i -> i / 3.0).toArray(),
        (path, date) -> Math.max(path.value(0, date), path.value(1, date)) - 100);
    assertAgrees(
        MonteCarlo.of(MultiAssetMarket.of(asset, asset, 0), 1)
            .withSampling(Sampling.SOBOL)
            .withPaths(1 << 18)
            .price(best),
        13.90,
        0.025);
  }

  /** From heston_american.csv. */
  @Tag("slow")
  @Test
  void americanPutOnHestonMatchesFiniteDifferences() {
    MonteCarlo engine =
        MonteCarlo.of(new Heston(9, 0.1, 0.0625, 5, 0.16, 0.9, 0.1), 0.1, 1).withControls();
    assertAgrees(
        engine.price(Payoffs.of(new AmericanOption(Right.PUT, 10, 0.25))), 1.107585, 0.002);
  }

  @Tag("slow")
  @Test
  void americanPutDeepInTheMoneyIsExercisedToday() {
    MonteCarlo engine = MonteCarlo.of(new BlackScholesMarket(10, 0.1, 0, 0.2), 1)
        .withTrainingPaths(256)
        .withPaths(100);
    assertThat(engine.price(Payoffs.of(new AmericanOption(Right.PUT, 40, 4))).value())
        .isEqualTo(30);
  }

  @Test
  void exerciseThatLooksAheadOrCannotFitInMemoryIsRefused() {
    MonteCarlo engine = MonteCarlo.of(new BlackScholesMarket(100, 0, 0, 0.2), 1);
    assertThatThrownBy(() ->
            engine.price(Payoff.exercisable(new double[] {1, 2}, (path, date) -> path.last())))
        .hasMessageContaining("cannot depend on later dates");
    assertThatThrownBy(() -> engine
            .withTrainingPaths(1 << 28)
            .price(Payoffs.of(new AmericanOption(Right.PUT, 100, 10))))
        .hasMessageContainingAll("training paths", "MB");
  }
}
