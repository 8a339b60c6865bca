package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.estimation.hurst.TrendCheck;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.samples.LevelCheck;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.junit.jupiter.api.Test;

/** Prints how often each warning comes. -Daleator.series=1000 gives the manual's figures. */
class LevelAndTrendTest {
  private static final int SERIES = Integer.getInteger("aleator.series", 20);

  /** A rate of 0.5% gives 3 or more in 20 once in 7,000 tries. */
  private static final double RARELY = Math.max(0.01, 2.0 / SERIES);

  private static double rate(
      String name, StochasticProcess process, int steps, Function<double[], List<String>> check) {
    double rate = IntStream.range(0, SERIES)
            .mapToObj(seed ->
                process.sample(TimeGrid.uniform(steps, steps), Generators.of("Pcg64", seed)))
            .filter(values -> !check.apply(values).isEmpty())
            .count()
        / (double) SERIES;
    System.out.println(name + ", " + process + ", " + steps + " steps: " + 100 * rate + "%");
    return rate;
  }

  private static double[] tilted(double[] values, double rise) {
    return IntStream.range(0, values.length)
        .mapToDouble(t -> values[t] + rise * t / values.length)
        .toArray();
  }

  private static List<String> reverting(double[] values) {
    return TrendCheck.ofReverting(new LevelsAndChanges(values));
  }

  @Test
  void stepsOfOneSizeRarelyDrawTheLevelWarning() {
    for (double hurst : new double[] {0.1, 0.5, 0.9}) {
      // Three deviations above zero, the level varies enough to mislead.
      var path = new FractionalOrnsteinUhlenbeck(3 * Math.pow(1000, hurst) + 6, 0, 0, 1, hurst);
      assertThat(rate("level", path, 1000, LevelCheck::warnings)).isLessThanOrEqualTo(RARELY);
    }
  }

  @Test
  void volatilePricesDrawIt() {
    rate("level", new GeometricBrownianMotion(100, 0.0003, 0.01), 1000, LevelCheck::warnings);
    assertThat(rate(
            "level", new GeometricBrownianMotion(100, 0.0003, 0.02), 2500, LevelCheck::warnings))
        .isGreaterThan(0.8);
  }

  @Test
  void longMemoryIsRarelyTakenForATrend() {
    for (int steps : new int[] {100, 1000}) {
      for (double hurst : new double[] {0.1, 0.5, 0.7, 0.9}) {
        var noise = new FractionalGaussianNoise(hurst, 1);
        assertThat(rate("no trend", noise, steps, values -> TrendCheck.ofNoise(values, "it")))
            .isLessThanOrEqualTo(RARELY);
      }
    }
  }

  @Test
  void reversionIsRarelyTakenForATrend() {
    for (double hurst : new double[] {0.1, 0.5, 0.8}) {
      for (double reversion : new double[] {0, 0.005, 0.1}) {
        var process = new FractionalOrnsteinUhlenbeck(30, reversion, 0, 1, hurst);
        assertThat(rate("no trend", process, 1000, LevelAndTrendTest::reverting))
            .isLessThanOrEqualTo(RARELY);
      }
    }
    assertThat(rate(
            "no trend", new CoxIngersollRoss(1, 0.05, 1, 0.2), 1000, LevelAndTrendTest::reverting))
        .isLessThanOrEqualTo(RARELY);
  }

  @Test
  void trendIsFound() {
    var white = new FractionalGaussianNoise(0.5, 1);
    var persistent = new FractionalGaussianNoise(0.7, 1);
    var ou = new FractionalOrnsteinUhlenbeck(0, 0.1, 0, Math.sqrt(0.2), 0.5);
    rate("rise of 1", white, 1000, values -> TrendCheck.ofNoise(tilted(values, 1), "it"));
    rate("rise of 2", persistent, 1000, values -> TrendCheck.ofNoise(tilted(values, 2), "it"));
    assertThat(
            rate("rise of 2", white, 1000, values -> TrendCheck.ofNoise(tilted(values, 2), "it")))
        .isGreaterThan(0.8);
    // The power is 68%, and 20 series measure it to within 10 points.
    assertThat(rate("rise of 4", ou, 1000, values -> reverting(tilted(values, 4))))
        .isGreaterThan(0.3);
  }

  @Test
  void fitsCarryTheWarningAndResidualsOfTheRightModelAreStandard() {
    double[] path = new FractionalOrnsteinUhlenbeck(5, 0.1, 5, 0.3, 0.5)
        .sample(TimeGrid.uniform(2000, 2000), Generators.of("Pcg64", 1));
    double[] rising = tilted(path, 8);
    for (ProcessFit<?> fit : List.of(OuFit.of(rising, 1), CirFit.of(rising, 1))) {
      assertThat(fit.warnings()).anyMatch(warning -> warning.contains("there is a trend"));
    }
    double[] errors = FitCurves.of(OuFit.of(path, 1), path, 1).residuals();
    double[] later = Arrays.copyOfRange(errors, 1, errors.length);
    assertThat(SeriesArithmetic.dot(later, errors) / 2000)
        .isCloseTo(0, within(4 / Math.sqrt(2000)));
    double[] noise = new FractionalGaussianNoise(0.8, 3)
        .sample(TimeGrid.uniform(8000, 8000), Generators.of("Pcg64", 1));
    double[] bands = FitCurves.of(HurstFit.of(noise, SeriesKind.NOISE), noise, SeriesKind.NOISE)
        .residuals();
    assertThat(SeriesArithmetic.dot(bands, bands) / bands.length)
        .isCloseTo(1, within(4 * Math.sqrt(2.0 / bands.length)));
  }
}
