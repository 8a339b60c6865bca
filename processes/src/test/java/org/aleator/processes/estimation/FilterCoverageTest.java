package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.SamplePath;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.Ckls;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.Jacobi;
import org.aleator.processes.estimation.diffusions.CirMoments;
import org.aleator.processes.estimation.diffusions.DiffusionFit;
import org.aleator.processes.estimation.diffusions.DiffusionModel;
import org.aleator.processes.estimation.diffusions.DiffusionPosterior;
import org.aleator.processes.estimation.diffusions.QuasiLikelihood;
import org.aleator.processes.estimation.diffusions.TransitionDensity;
import org.aleator.processes.estimation.filters.Metropolis;
import org.aleator.processes.estimation.volatility.HestonFilterFit;
import org.aleator.processes.estimation.volatility.HestonFit;
import org.aleator.processes.estimation.volatility.RoughnessFit;
import org.aleator.processes.estimation.volatility.StochasticVolatilityFit;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.timeseries.StochasticVolatility;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volterra.RoughOu;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the table of docs/filters.md, and checks how often the intervals hold the truth. */
@Tag("slow")
class FilterCoverageTest {
  private static final double DAY = 1.0 / 252;

  /** The intervals are asymptotic. At these lengths they must still cover this share. */
  private static final double LEAST_COVERAGE = 90;

  private final RandomGenerator random = Generators.of("Xoshiro256PlusPlus", 1);

  /** Returns each parameter's score. */
  private static Map<String, Score> study(
      String label, int series, Supplier<ProcessFit<?>> fits, double... truths) {
    Map<String, Score> scores = new LinkedHashMap<>();
    int warned = 0;
    for (int i = 0; i < series; i++) {
      ProcessFit<?> fit = fits.get();
      int k = 0;
      for (var estimate : fit.parameters().entrySet()) {
        scores
            .computeIfAbsent(estimate.getKey(), name -> new Score())
            .add(estimate.getValue(), truths[k++]);
      }
      warned += fit.warnings().isEmpty() ? 0 : 1;
    }
    System.out.println(label + ": " + scores + ", warned " + warned + " of " + series);
    return scores;
  }

  private static void check(
      String label, int series, Supplier<ProcessFit<?>> fits, double... truths) {
    double error = Math.sqrt(LEAST_COVERAGE * (100 - LEAST_COVERAGE) / series);
    study(label, series, fits, truths)
        .forEach((name, score) ->
            assertThat(score.coverage()).as(name).isGreaterThan(LEAST_COVERAGE - 2 * error));
  }

  /** Simulates with steps a quarter as long, so that the scheme's own bias is small. */
  private double[][] observe(StochasticProcess process, int steps, double dt) {
    SamplePath path = process.samplePath(TimeGrid.uniform(steps * dt, 4 * steps), random);
    return IntStream.range(0, process.components().size())
        .mapToObj(path::component)
        .map(fine ->
            IntStream.rangeClosed(0, steps).mapToDouble(t -> fine[4 * t]).toArray())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @EnumSource(names = {"GPH", "WAVELET", "VARIOGRAM"})
  void hurst(HurstMethod method) {
    for (double hurst : new double[] {0.1, 0.5, 0.7, 0.9}) {
      Supplier<ProcessFit<?>> fits = () -> HurstFit.of(
          new FractionalGaussianNoise(hurst, 1).series(1600, random), SeriesKind.NOISE, method);
      check(method + " " + hurst, 1000, fits, hurst);
    }
  }

  /**
   * Densities whose variance leaves out the reversion find a volatility too low by reversion dt/2.
   */
  @ParameterizedTest
  @EnumSource
  void cirByEachDensity(TransitionDensity density) {
    CoxIngersollRoss cir = new CoxIngersollRoss(0.04, 1, 0.04, 0.1);
    Supplier<ProcessFit<?>> fits = () ->
        DiffusionFit.of(observe(cir, 600, 0.05)[0], 0.05, DiffusionModel.named("cir"), density);
    int series = density == TransitionDensity.AIT_SAHALIA ? 100 : 200;
    switch (density) {
      case EULER, OZAKI, ELERIAN -> {
        Score volatility = Objects.requireNonNull(
            study("cir " + density, series, fits, 1, 0.04, 0.1).get("volatility"));
        assertThat(volatility.bias())
            .isCloseTo(-0.1 * 0.05 / 2, within(4 * volatility.rmse() / Math.sqrt(series)));
      }
      default -> check("cir " + density, series, fits, 1, 0.04, 0.1);
    }
  }

  @Test
  void ckls() {
    Ckls ckls = new Ckls(0.04, 1, 0.04, 1.2, 1.5);
    check(
        "ckls",
        100,
        () -> DiffusionFit.of(
            observe(ckls, 600, 0.05)[0],
            0.05,
            DiffusionModel.named("ckls"),
            TransitionDensity.KESSLER),
        1,
        0.04,
        1.2,
        1.5);
  }

  @Test
  void moments() {
    for (double volatility : new double[] {0.1, 0.4}) {
      CoxIngersollRoss cir = new CoxIngersollRoss(0.04, 1, 0.04, volatility);
      check(
          "gmm " + volatility,
          500,
          () -> CirMoments.of(observe(cir, 600, 0.1)[0], 0.1),
          1,
          0.04,
          volatility);
    }
    Jacobi jacobi = new Jacobi(0.3, 1, 0.3, 0.5);
    check(
        "quasi",
        200,
        () -> QuasiLikelihood.of(observe(jacobi, 300, 0.5)[0], 0.5, DiffusionModel.named("jacobi")),
        1,
        0.3,
        0.5);
  }

  @Test
  void posterior() {
    OrnsteinUhlenbeck ou = new OrnsteinUhlenbeck(0, 1, 0, 1);
    check(
        "posterior",
        100,
        () -> DiffusionPosterior.of(
            DiffusionFit.of(observe(ou, 200, 0.25)[0], 0.25, DiffusionModel.named("ou")),
            new Metropolis(3000, 500),
            random),
        1,
        0,
        1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 1.5})
  void heston(double reversion) {
    Heston heston = new Heston(100, 0.05, 0.04, reversion, 0.04, 0.5, -0.7);
    double[] truths = {0.05, reversion, 0.04, 0.5, -0.7};
    Supplier<ProcessFit<?>> given = () -> {
      double[][] path = observe(heston, 2520, DAY);
      return HestonFit.of(path[0], path[1], DAY);
    };
    Supplier<ProcessFit<?>> filtered = () -> HestonFilterFit.of(observe(heston, 2520, DAY)[0], DAY);
    check("heston given " + reversion, 500, given, truths);
    check("heston filtered " + reversion, 100, filtered, truths);
  }

  @Test
  void stochasticVolatility() {
    StochasticVolatility model = new StochasticVolatility(0, 0, 1e-4, 1e-4, 0.95, 0.25);
    check(
        "sv",
        100,
        () -> StochasticVolatilityFit.of(model.sample(TimeGrid.uniform(1, 999), random)),
        0,
        1e-4,
        0.95,
        0.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5})
  void roughness(double hurst) {
    double volatility = 0.4 / Math.pow(DAY, hurst) / (1 + 4 * hurst);
    RoughOu model = new RoughOu(-3, 0.5, -3, volatility, hurst);
    check(
        "roughness " + hurst,
        100,
        () -> RoughnessFit.of(RealisedVariances.of(model, 1000, 78, random), 78, DAY),
        volatility,
        hurst);
  }
}
