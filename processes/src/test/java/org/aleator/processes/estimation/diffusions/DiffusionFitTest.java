package org.aleator.processes.estimation.diffusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;
import org.aleator.processes.estimation.CirFit;
import org.aleator.processes.estimation.OuFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.PlainNormals;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.filters.Metropolis;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffusionFitTest {
  private static final double DT = 0.1;
  private static final DiffusionModel CIR = DiffusionModel.named("cir");

  private final RandomGenerator random = Generators.of("Pcg64", 1);

  private static double[] rates(double unit) {
    double[] shocks = PlainNormals.first(300);
    double[] rates = new double[301];
    rates[0] = 0.04;
    for (int t = 0; t < shocks.length; t++) {
      rates[t + 1] = rates[t] + 0.1 * (0.04 - rates[t]) + 0.03 * Math.sqrt(rates[t]) * shocks[t];
    }
    return Arrays.stream(rates).map(rate -> unit * rate).toArray();
  }

  private static void assertEstimates(ProcessFit<?> fit, double share, double... expected) {
    List<Parameter> estimates = List.copyOf(fit.parameters().values());
    assertThat(estimates).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(estimates.get(i).value()).isCloseTo(expected[i], withinPercentage(100 * share));
    }
  }

  /** SciPy 1.10.1's Nelder-Mead on ncx2.logpdf, and statsmodels 0.13.5's approx_hess3. */
  @Test
  void exactFitIsSciPysAndCirFits() {
    DiffusionFit fit = DiffusionFit.of(rates(1), DT, CIR);
    assertThat(fit.density()).isEqualTo(TransitionDensity.EXACT);
    assertThat(fit.logLikelihood()).isCloseTo(1110.4197652232278, withinPercentage(1e-6));
    assertEstimates(fit, 1e-5, 0.86867107219774, 0.0443610471931217, 0.09652820437405076);
    assertThat(fit.parameters().values().stream()
            .mapToDouble(Parameter::standardError)
            .toArray())
        .containsExactly(new double[] {0.25163798, 0.00427055, 0.00411876}, within(1e-5));
    CirFit own = CirFit.of(rates(1), DT);
    assertEstimates(
        fit, 1e-4, own.reversion().value(), own.mean().value(), own.volatility().value());
    assertThat(fit.converged()).isTrue();
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.process(0.05)).isInstanceOf(CoxIngersollRoss.class);
  }

  /** OuFit divides its variance by n - 2. */
  @Test
  void ownEquationAgreesWithOuFit() {
    DiffusionModel model = DiffusionModel.of((start, p) ->
            ScalarDiffusion.of(start, (t, x) -> p[0] * (p[1] - x), (t, x) -> p[2], Boundary.NONE))
        .parameter("speed", 5, 0, 100)
        .parameter("level", 0)
        .positive("noise", 1);
    OuFit own = OuFit.of(rates(1), DT);
    assertEstimates(
        DiffusionFit.of(rates(1), DT, model, TransitionDensity.SHOJI_OZAKI),
        1e-5,
        own.reversion().value(),
        own.mean().value(),
        own.volatility().value() * Math.sqrt(298.0 / 300));
  }

  @Test
  void elasticityAndItsErrorDoNotDependOnTheUnit() {
    DiffusionModel ckls = DiffusionModel.named("ckls").fixing("reversion", 1);
    DiffusionFit plain = DiffusionFit.of(rates(1), DT, ckls, TransitionDensity.KESSLER);
    DiffusionFit scaled = DiffusionFit.of(rates(1e12), DT, ckls, TransitionDensity.KESSLER);
    Parameter expected = List.copyOf(plain.parameters().values()).get(2);
    Parameter found = List.copyOf(scaled.parameters().values()).get(2);
    assertThat(plain.parameters()).containsOnlyKeys("mean", "volatility", "elasticity");
    assertThat(found.value()).isCloseTo(expected.value(), within(1e-5));
    assertThat(found.standardError()).isCloseTo(expected.standardError(), withinPercentage(0.1));
    assertThat(scaled.logLikelihood() + 300 * Math.log(1e12))
        .isCloseTo(plain.logLikelihood(), within(1e-6));
  }

  /** Two models have some parameters fixed, since no short series determines them all. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.aleator.processes.estimation.diffusions.DiffusionModel#names")
  void catalogueDiffusionIsRecovered(String name) {
    DiffusionModel model = switch (name) {
      case "ait-sahalia" ->
        DiffusionModel.named(name)
            .fixing("noiseConstant", 0)
            .fixing("noiseLinear", 0)
            .fixing("inverse", 1e-4);
      case "hyperbolic" -> DiffusionModel.named(name).fixing("scale", 1).fixing("location", 0);
      default -> DiffusionModel.named(name);
    };
    double dt = List.of("kimura", "cev").contains(name) ? 0.002 : 0.02;
    double[] fine =
        Processes.named(name).with(Map.of()).sample(TimeGrid.uniform(1000 * dt, 10_000), random);
    DiffusionFit fit = DiffusionFit.of(
        IntStream.rangeClosed(0, 1000).mapToDouble(t -> fine[10 * t]).toArray(), dt, model);
    assertThat(fit.converged()).isTrue();
    for (var truth : Processes.named(name).parameters()) {
      Parameter estimate = fit.parameters().get(truth.name());
      if (estimate != null) {
        double value = truth.defaults().get(0);
        double reach = value > estimate.value()
            ? estimate.upper() - estimate.value()
            : estimate.value() - estimate.lower();
        assertThat(estimate.standardError()).isFinite();
        assertThat(estimate.value())
            .as(truth.name())
            .isCloseTo(value, within(Math.max(2 * reach, 4 * estimate.standardError())));
      }
    }
  }

  /** The drift of a short series is a straight line, which many hyperbolic drifts resemble. */
  @Tag("slow")
  @Test
  void undeterminedParametersAreWarnedOf() {
    for (double unit : new double[] {1, 1e-6, 1e5}) {
      assertThat(DiffusionFit.of(rates(unit), DT, DiffusionModel.named("hyperbolic"))
              .warnings())
          .anyMatch(warning -> warning.matches(".*(ridge|no single peak|did not converge).*"));
    }
  }

  @Test
  void seriesWithoutMemoryIsWarnedOf() {
    double[] path = new OrnsteinUhlenbeck(0, 4, 0, 1).sample(TimeGrid.uniform(300, 300), random);
    assertThat(DiffusionFit.of(path, 1, DiffusionModel.named("ou")).warnings())
        .anyMatch(warning -> warning.contains("no memory"));
  }

  @Test
  void coefficientsMayDependOnTime() {
    DiffusionModel.Equation seasonal = (start, p) ->
        ScalarDiffusion.of(start, (t, x) -> p[0] * Math.sin(t) - x, (t, x) -> 0.2, Boundary.NONE);
    double[] path = seasonal.process(0, new double[] {2}).sample(TimeGrid.uniform(20, 400), random);
    DiffusionModel model = DiffusionModel.of(seasonal).parameter("swing", 0);
    DiffusionFit fit = DiffusionFit.of(path, 0.05, model);
    assertThat(fit.density()).isEqualTo(TransitionDensity.KESSLER);
    // The standard error is 0.2/√(20/2), which is 3.2% of the swing.
    assertEstimates(fit, 4 * 0.032, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DiffusionFit.of(path, 0.05, model, TransitionDensity.AIT_SAHALIA))
        .withMessageContaining("time");
  }

  @Test
  void coarseDensityBoundAndWrongNoiseAreWarnedOf() {
    double[] coarse = new OrnsteinUhlenbeck(0, 1, 0, 1).sample(TimeGrid.uniform(300, 500), random);
    assertThat(DiffusionFit.of(coarse, 0.6, DiffusionModel.named("ou"), TransitionDensity.EULER)
            .warnings())
        .anyMatch(warning -> warning.contains("choose EXACT"));
    double[] level = new OrnsteinUhlenbeck(4, 1, 4, 1).sample(TimeGrid.uniform(50, 1000), random);
    assertThat(DiffusionFit.of(level, 0.05, DiffusionModel.named("ckls"), TransitionDensity.EULER)
            .warnings())
        .anyMatch(warning -> warning.contains("elasticity ended on its lower bound"));
    assertThat(DiffusionFit.of(level, 0.05, DiffusionModel.named("gompertz")).warnings())
        .anyMatch(warning -> warning.contains("does not change with the level"));
  }

  /** SciPy 1.10.1's Nelder-Mead on norm.logpdf with CIR's mean and variance. */
  @Test
  void quasiLikelihoodIsSciPys() {
    QuasiLikelihood fit = QuasiLikelihood.of(rates(1), DT, CIR);
    assertThat(fit.logLikelihood()).isCloseTo(1108.706554319128, within(1e-8));
    assertEstimates(fit, 1e-5, 0.9021644102094639, 0.04436159704667479, 0.09681326520015252);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QuasiLikelihood.of(rates(1), DT, DiffusionModel.named("ckls")))
        .withMessageContaining("linear drift");
  }

  /** Iterated WLS of statsmodels 0.13.5, with HC0 errors. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-10})
  void momentsAreStatsmodelsInAnyUnit(double unit) {
    CirMoments fit = CirMoments.of(rates(unit), DT);
    assertEstimates(
        fit,
        1e-8,
        0.892537031587037,
        0.04436322140725709 * unit,
        0.09709533154208141 * Math.sqrt(unit));
    assertThat(fit.reversion().standardError()).isCloseTo(0.26522466128202316, within(1e-8));
  }

  /** With a known drift, the prior 1/σ⁷ makes squares/2σ² gamma with the shape n/2 + 3. */
  @Test
  void posteriorIsConjugate() {
    double[] path = Arrays.copyOf(rates(1), 33);
    double squares = IntStream.range(0, 32)
        .mapToDouble(t -> Math.pow(path[t + 1] - path[t], 2))
        .sum();
    DiffusionFit fit = DiffusionFit.of(path, 1, DiffusionModel.named("bm").fixing("drift", 0));
    DiffusionPosterior posterior =
        DiffusionPosterior.of(fit, p -> -7 * Math.log(p[0]), new Metropolis(8_000, 500), random);
    double mean = Arrays.stream(posterior.draws("volatility"))
        .map(s -> squares / (2 * s * s))
        .average()
        .orElseThrow();
    assertThat(mean).isCloseTo(19, within(4 * Math.sqrt(19 / posterior.effectiveSize())));
    assertThat(posterior.process(1, 0)).isNotEqualTo(posterior.process(1));
  }

  @Test
  void badSeriesAndModelsAreNamed() {
    double[] rates = rates(1);
    rates[5] = 0;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DiffusionFit.of(rates, DT, CIR))
        .withMessageContainingAll("index 5", "quasi-likelihood");
    assertThat(QuasiLikelihood.of(rates, DT, CIR).converged()).isTrue();
    rates[5] = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CirMoments.of(rates, DT))
        .withMessageContaining("index 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DiffusionFit.of(new double[50], DT, CIR))
        .withMessageContaining("constant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QuasiLikelihood.of(new double[5], DT, CIR))
        .withMessageContaining("too short");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DiffusionModel.named("heston"))
        .withMessageContaining("ckls");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CIR.fixing("sigma", 1))
        .withMessageContaining("volatility");
  }
}
