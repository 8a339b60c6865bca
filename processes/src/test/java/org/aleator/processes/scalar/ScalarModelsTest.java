package org.aleator.processes.scalar;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.black;
import static org.aleator.processes.Expectations.expect;
import static org.aleator.processes.Expectations.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.aleator.processes.Expectations;
import org.aleator.processes.SamplePath;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.pricing.EuropeanOption;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stationary density is noise⁻² exp ∫ 2 drift/noise², worked out for each model. */
class ScalarModelsTest {
  private static final int PATHS = 6000;

  @Test
  void aitSahaliaTendsToItsStationaryLawInBothForms() {
    TimeGrid grid = TimeGrid.uniform(3, 100);
    // The variance 0.25 X², and the noise 0.2 + 0.3 X with a drift of 0.5 - X.
    expect(
            new AitSahalia(1, 0.5, -0.3, 0.4, -1, 0, 0, 0.25, 2, AitSahalia.Form.VARIANCE),
            grid,
            PATHS)
        .law(StationaryLaws.cumulative(
            x -> 1.2 * Math.log(x) - 2 / (x * x) + 2.4 / x - 8 * x, 0, 6));
    expect(new AitSahalia(0.5, 0, 0.5, -1, 0, 0.2, 0.1, 0.2, 1, AitSahalia.Form.NOISE), grid, PATHS)
        .law(StationaryLaws.cumulative(
            x -> -(2 + 2 / 0.09) * Math.log(0.2 + 0.3 * x) - 0.7 / 0.09 / (0.2 + 0.3 * x), 0, 6));
    assertRefused(
        () -> new AitSahalia(1, 0, 0, 0, 0, 0, -1, 0, 1, AitSahalia.Form.VARIANCE).noise(0, 1),
        "choose a larger");
  }

  @Test
  void quadraticDriftHasItsMeanAndItsGammaLimit() {
    expect(new QuadraticDrift(1, 2, -0.5, 0, 0.3), Expectations.COARSE, PATHS)
        .mean(SamplePath::last, 4 - 3 * Math.exp(-1));
    // Shape 2 linear/volatility² - 1, and scale -volatility²/(2 quadratic).
    expect(new QuadraticDrift(1, 0, 2, -1, 1), TimeGrid.uniform(6, 40), PATHS)
        .law(GammaDistribution.of(3, 0.5)::cumulativeProbability);
  }

  @Test
  void quadraticDriftWithoutNoiseSolvesRiccatisEquation() {
    assertThat(new QuadraticDrift(0, 1, 0, 1, 0).step(0, 1.5, 0, 0))
        .isCloseTo(Math.tan(1.5), within(1e-12));
    assertThat(new QuadraticDrift(0, 1, 0, -1, 0).step(0, 1.5, 0, 0))
        .isCloseTo(Math.tanh(1.5), within(1e-14));
    assertThat(new QuadraticDrift(1, 0, 0, -1, 0).step(0, 3, 1, 0)).isCloseTo(0.25, within(1e-14));
    assertThat(new QuadraticDrift(1, 0, 1, -1, 0).step(0, 92, 1e-40, 0))
        .isCloseTo(1 / (1 + 1e40 * Math.exp(-92)), within(1e-12));
    assertRefused(() -> new QuadraticDrift(0, 1, 0, 1, 0).step(0, 1.6, 0, 0), "explodes");
    assertRefused(() -> new QuadraticDrift(1, 0, 0, 1, 0).step(0, 1.1, 1, 0), "explodes");
  }

  @Test
  void fellerLogisticDiesOutAndKeepsItsScaleFunction() {
    // Without growth it is Feller's branching diffusion, extinct with chance exp(-2
    // start/(volatility² t)).
    expect(new FellerLogistic(0.5, 0, 0, 1), TimeGrid.uniform(1, 64), PATHS)
        .mean(path -> path.last() == 0 ? 1 : 0, Math.exp(-1));
    // The scale function, here ∫ exp(x² - 4x), is a martingale up to the exit from (0, 3).
    DoubleUnaryOperator scale = StationaryLaws.cumulative(x -> x * x - 4 * x, 0, 3);
    expect(new FellerLogistic(0.2, 1, 2, 1), TimeGrid.uniform(1, 100), PATHS)
        .mean(
            path -> Arrays.stream(path.values()).anyMatch(x -> x >= 3)
                ? 1
                : scale.applyAsDouble(path.last()),
            scale.applyAsDouble(0.2));
  }

  @Test
  void kimurasGeneIsFixedWithItsKnownChance() {
    expect(new Kimura(0.3, 1, 1), TimeGrid.uniform(8, 256), PATHS)
        .mean(path -> path.last() == 1 ? 1 : 0, Math.expm1(-0.6) / Math.expm1(-2));
  }

  @Test
  void pearsonTendsToStudentGammaAndBetaLaws() {
    TimeGrid grid = TimeGrid.uniform(4, 64);
    expect(new Pearson(0, 1, 0, 0.25, 0, 1.25), grid, PATHS)
        .law(TDistribution.of(5)::cumulativeProbability);
    expect(new Pearson(2, 1, 2, 0, 0.5, 0), grid, PATHS)
        .law(GammaDistribution.of(4, 0.5)::cumulativeProbability);
    expect(new Pearson(0.4, 1, 0.4, -0.1, 0.1, 0), grid, PATHS)
        .law(BetaDistribution.of(4, 6)::cumulativeProbability);
    expect(new Pearson(3, 2, 1, 0.1, 0.2, 0.1), TimeGrid.uniform(0.5, 4), PATHS)
        .mean(SamplePath::last, 1 + 2 * Math.exp(-1));
  }

  @Test
  void pearsonLivesWhereItsVarianceIsPositive() {
    assertThat(new Pearson(0, 1, 0.4, -0.1, 0.1, 0).boundary())
        .isEqualTo(new Boundary(Boundary.Rule.TRUNCATE, 0, 1));
    assertThat(new Pearson(-2, 1, -3, 1, 0, -1).boundary().upper()).isEqualTo(-1);
    assertThat(new Pearson(0, 1, 1, 0, -1, 2).boundary().upper()).isEqualTo(2);
    assertRefused(
        () -> new Pearson(-2, 1, 3, 1, 0, -1), "start and mean must lie in [1.0, Infinity]");
    assertRefused(() -> new Pearson(0, 1, 0, -1, 0, -1), "positive somewhere");
    assertRefused(() -> new Pearson(0, 1, 0, 0, 0, -1), "positive somewhere");
  }

  @Test
  void hyperbolicDiffusionTendsToTheHyperbolicLaw() {
    expect(new HyperbolicDiffusion(2, 1, 3, 0.7, 2, 1.2), TimeGrid.uniform(5, 64), PATHS)
        .law(StationaryLaws.cumulative(x -> (x - 2) - 3 * Math.hypot(0.7, x - 2), -4, 12));
  }

  @Test
  void logarithmOfGompertzIsOrnsteinUhlenbeck() {
    double level = (1 - 0.32) / 0.5;
    double mean = level + (Math.log(2) - level) * Math.exp(-1);
    double deviation = 0.8 * Math.sqrt(-Math.expm1(-2));
    expect(new Gompertz(2, 1, 0.5, 0.8), Expectations.COARSE, PATHS)
        .law(x -> normal((Math.log(x) - mean) / deviation));
  }

  @Test
  void radialOuIsTheRadiusOfAPlanarOne() {
    // From 0, the squared radius is exponential, with twice the variance of a coordinate as mean.
    double mean = 0.64 * -Math.expm1(-1);
    expect(new RadialOu(0, 0.32, 0.8), TimeGrid.uniform(0.5, 2), PATHS)
        .law(x -> -Math.expm1(-x * x / mean));
  }

  @Test
  void termStructureAddsUpItsVariances() {
    TermStructureGbm price =
        new TermStructureGbm(100, 0.05, List.of(0.3, 0.5, 0.6), List.of(0.1, 0.9, 0.0, 0.3));
    double variance = 0.01 * 0.3 + 0.81 * 0.2 + 0.09 * 1.4;
    expect(price, Expectations.COARSE, PATHS)
        .law(x -> normal((Math.log(x / 100) - 0.1 + variance / 2) / Math.sqrt(variance)));
    assertThat(EuropeanOption.call(120, 2).fourierPrice(price, 0))
        .isCloseTo(black(100 * Math.exp(0.1), 120, variance), within(1e-7));
    assertRefused(
        () -> new TermStructureGbm(1, 0, List.of(1.0, 1.0), List.of(1.0, 1.0, 1.0)), "later");
  }

  @Test
  void fastAndSlowFactorsHaveTheirOwnMoments() {
    double slow = 2 - Math.exp(-1);
    expect(new FastSlowOu(1, 9, 0.5, 2, -1, 0.1), Expectations.COARSE, PATHS)
        .moments(slow, 0.01 * -Math.expm1(-2))
        .mean(path -> path.component(1)[1], -1 + 10 * Math.exp(-3))
        .mean(path -> Math.pow(path.component(1)[3] + 1, 2), 0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ait-sahalia",
        "quadratic-drift",
        "feller-logistic",
        "kimura",
        "pearson",
        "hyperbolic",
        "complex-fou",
        "fractional-jacobi",
        "teng-correlation"
      })
  void onlyLongStepsAreWarnedOf(String name) {
    StochasticProcess process = Processes.named(name).with(Map.of());
    assertThat(process.biasWarning(TimeGrid.uniform(1, 8))).isEmpty();
    assertThat(process.biasWarning(TimeGrid.uniform(10, 2))).isPresent();
  }
}
