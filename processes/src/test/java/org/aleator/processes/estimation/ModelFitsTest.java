package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.aleator.generators.Generators;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.Ckls;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.gaussian.FractionalCoxIngersollRoss;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFitsTest {
  private final RandomGenerator random = Generators.of("Xoshiro256PlusPlus", 3);

  @ParameterizedTest
  @CsvSource({"0.03, 1600", "0.3, 1600", "0.9, 1600", "0.2, 30000", "0.8, 30000"})
  void fouRecoversAllFourParameters(double hurst, int steps) {
    double[] path = new FractionalOrnsteinUhlenbeck(0, 6, 2, 0.4, hurst)
        .sample(TimeGrid.uniform(steps * 0.01, steps), random);
    FouFit fit = FouFit.of(path, 0.01);
    assertNear(fit.hurst(), hurst);
    assertNear(fit.theta(), 6);
    assertNear(fit.mu(), 2);
    assertNear(fit.sigma(), 0.4);
    assertThat(fit.theta().standardError()).isLessThan(1);
  }

  @Test
  void veryRoughPathsAreNotTakenForWhiteNoise() {
    Study study = new Study(60)
        .fou(new FractionalOrnsteinUhlenbeck(0, 5, 2.8, 1, 0.02), TimeGrid.uniform(16, 1600));
    assertThat(study.score("hurst").rmse()).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"0.001, 1000", "0.1, 1000", "0.8, 1000", "0.3, 100000"})
  void cirHoldsFromTinyNoiseToFarPastFeller(double sigma, int steps) {
    double[] path = new CoxIngersollRoss(0.04, 2, 0.04, sigma)
        .sample(TimeGrid.uniform(steps * 0.05, steps), random);
    CirFit fit = CirFit.of(path, 0.05);
    assertNear(fit.theta(), 2);
    assertNear(fit.mu(), 0.04);
    assertNear(fit.sigma(), sigma);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void cirFlagsSeriesOfOtherModels() {
    TimeGrid grid = TimeGrid.uniform(50, 2000);
    double[] smooth = new FractionalCoxIngersollRoss(0.04, 2, 0.04, 0.1, 0.7).sample(grid, random);
    double[] steeper = new Ckls(0.04, 2, 0.04, 3, 1.5).sample(grid, random);
    double[] flatter = new OrnsteinUhlenbeck(1, 2, 1, 0.45).sample(grid, random);
    double[] jumpy = new CoxIngersollRoss(0.04, 2, 0.04, 0.1).sample(grid, random);
    jumpy[1000] *= 3;
    double[] wild =
        new CoxIngersollRoss(0.04, 20, 0.04, 3).sample(TimeGrid.uniform(5, 200), random);

    assertThat(CirFit.of(smooth, 1).warnings()).anyMatch(text -> text.contains("correlated"));
    assertThat(CirFit.of(steeper, 1).warnings()).anyMatch(text -> text.contains("square root"));
    assertThat(CirFit.of(flatter, 1).warnings()).anyMatch(text -> text.contains("square root"));
    assertThat(CirFit.of(jumpy, 1).warnings()).anyMatch(text -> text.contains("tails"));
    assertThat(CirFit.of(wild, 1).warnings()).anyMatch(text -> text.contains("not be checked"));
  }

  /**
   * Each coverage may miss 95% by four standard errors, which for 4,000 paths are 1.4 points. Over
   * only two reversion times theta's interval is also a little wider than it need be: on 100,000
   * other paths it covered 96.4%, an excess of 1.4 points.
   */
  @ParameterizedTest
  @CsvSource({"2, 1.4", "40, 0"})
  void ouIntervalsCoverEvenWhenReversionIsSlow(double theta, double excess) {
    int paths = 4000;
    double margin = 4 * Math.sqrt(95.0 * 5 / paths);
    Study study =
        new Study(paths).ou(new OrnsteinUhlenbeck(1, theta, 1, 0.3), TimeGrid.uniform(1, 200));
    assertThat(study.score("theta").coverage()).isBetween(95 - margin, 95 + excess + margin);
    assertThat(study.score("sigma").coverage()).isCloseTo(95, within(margin));
  }

  @Test
  void freeWalkLeavesItsMeanOpen() {
    OuFit fit =
        OuFit.of(new OrnsteinUhlenbeck(0, 0, 0, 1).sample(TimeGrid.uniform(1, 500), random), 0.002);
    assertThat(fit.mu().upper()).isInfinite();
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("no clear reversion"));
  }

  @Test
  void walkOfWholeNumbersWithExactlyNoPullLeavesItsMeanOpen() {
    int found = 0;
    for (int round = 0; round < 5000; round++) {
      double[] walk = new double[33];
      for (int t = 1; t < walk.length; t++) {
        walk[t] = walk[t - 1] + (random.nextBoolean() ? 1 : -1);
      }
      if (ReversionRegression.ordinary(new LevelsAndChanges(walk)).reversion().pull() == 0) {
        found++;
        Parameter mu = OuFit.of(walk, 1).mu();
        assertThat(mu.value()).isFinite();
        assertThat(mu.covers(-1e300) && mu.covers(1e300)).isTrue();
      }
    }
    assertThat(found).isPositive();
  }

  @Test
  void correlatedStepsAreFlagged() {
    double[] path = new FractionalOrnsteinUhlenbeck(0, 2, 0, 1, 0.75)
        .sample(TimeGrid.uniform(10, 1000), random);
    assertThat(OuFit.of(path, 0.01).warnings()).anyMatch(warning -> warning.contains("correlated"));
  }

  @Test
  void crashIsFlaggedAsAHeavyTail() {
    double[] prices =
        new GeometricBrownianMotion(100, 0, 0.2).sample(TimeGrid.uniform(4, 1000), random);
    assertThat(GbmFit.of(prices, 0.004).warnings()).isEmpty();
    Arrays.setAll(prices, t -> t < 500 ? prices[t] : 0.8 * prices[t]);
    assertThat(GbmFit.of(prices, 0.004).warnings()).anyMatch(warning -> warning.contains("tails"));
  }

  private static void assertNear(Parameter parameter, double truth) {
    assertThat(parameter.value()).isCloseTo(truth, within(4 * parameter.standardError()));
  }
}
