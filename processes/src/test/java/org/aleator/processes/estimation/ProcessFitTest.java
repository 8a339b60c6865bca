package org.aleator.processes.estimation;

import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessFitTest {
  private static final double DT = 0.05;
  private static final TimeGrid GRID = TimeGrid.uniform(2000 * DT, 2000);
  private static final Map<String, Function<double[], ProcessFit<?>>> FITS = Map.of(
      "ou", values -> OuFit.of(values, DT),
      "gbm", values -> GbmFit.of(values, DT),
      "cir", values -> CirFit.of(values, DT),
      "fou", values -> FouFit.of(values, DT));

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"ou", "gbm", "cir", "fou"})
  void fitNamesAndRecoversTheParametersOfItsProcess(String name) {
    ProcessType type = Processes.named(name);
    ProcessFit<?> fit = FITS.get(name).apply(type.create(Map.of()).sample(GRID, random));

    var afterStart = type.parameters().subList(1, type.parameters().size());
    assertThat(fit.parameters().keySet())
        .containsExactlyElementsOf(afterStart.stream().map(p -> p.name()).toList());
    Map<String, List<Double>> values = new HashMap<>(Map.of("start", List.of(0.5)));
    for (var truth : afterStart) {
      Parameter estimate = fit.parameters().get(truth.name());
      assertThat(estimate.value())
          .isCloseTo(truth.defaults().get(0), within(4 * estimate.standardError()));
      values.put(truth.name(), List.of(estimate.value()));
    }
    assertThat(fit.process(0.5)).isEqualTo(type.create(values));
  }

  @Test
  void accessorsByTheProcessesNamesAgreeWithTheMap() {
    double[] rates = Processes.named("cir").create(Map.of()).sample(GRID, random);
    OuFit ou = OuFit.of(rates, DT);
    CirFit cir = CirFit.of(rates, DT);
    FouFit fou = FouFit.of(rates, DT);
    GbmFit gbm = GbmFit.of(rates, DT);
    assertThat(ou.parameters().values())
        .containsExactly(ou.reversion(), ou.mean(), ou.volatility());
    assertThat(cir.parameters().values())
        .containsExactly(cir.reversion(), cir.mean(), cir.volatility());
    assertThat(fou.parameters().values())
        .containsExactly(fou.reversion(), fou.mean(), fou.volatility(), fou.hurst());
    assertThat(gbm.parameters().values()).containsExactly(gbm.drift(), gbm.volatility());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ou", "cir", "fou"})
  void runawaySeriesHasEstimatesButNoProcess(String name) {
    double[] growth =
        new GeometricBrownianMotion(1, 0.3, 0.02).sample(TimeGrid.uniform(10, 200), random);
    Arrays.setAll(growth, t -> growth[t] + t * DT);
    ProcessFit<?> fit = FITS.get(name).apply(growth);
    assertThat(fit.parameters().get("reversion").value()).isNegative();
    assertRefused(() -> fit.process(1), "runs away from its mean");
  }

  @Test
  void hurstFitGivesStandardMotionFromTheStart() {
    double[] noise = new FractionalGaussianNoise(0.3, 50).series(500, random);
    HurstFit fit = HurstFit.of(noise, SeriesKind.NOISE);
    double[] standard = new FractionalBrownianMotion(fit.hurst(), 1).sample(GRID, new Random(2));

    assertThat(fit.parameters()).isEqualTo(Map.of("hurst", fit.uncertainty().orElseThrow()));
    assertThat(fit.process(7).sample(GRID, new Random(2)))
        .containsExactly(Arrays.stream(standard).map(x -> 7 + x).toArray(), within(1e-11));
    Parameter bare =
        HurstFit.of(noise, SeriesKind.NOISE, HurstMethod.DFA).parameters().get("hurst");
    assertThat(bare.value()).isBetween(0.0, 1.0);
    assertThat(bare.standardError()).isNaN();
  }

  /** At H = 0.9, the plain variance of 100 values would be 40% too low. */
  @Test
  void hurstFitTakesTheSizeOfAStepFromTheSeries() {
    HurstFit known = new HurstFit(0.9, Optional.empty(), List.of());
    TimeGrid grid = TimeGrid.uniform(100, 100);
    assertMean(
        DoubleStream.generate(() -> {
              double[] path = new FractionalBrownianMotion(0.9, 3).sample(grid, random);
              StochasticProcess fitted = known.process(path, SeriesKind.PATH);
              return Math.pow(((FractionalBrownianMotion) fitted).volatility(), 2);
            })
            .limit(2000),
        9);
    double[] noise = new FractionalGaussianNoise(0.9, 3).series(100, random);
    assertThat(known.process(noise, SeriesKind.NOISE)).isInstanceOf(FractionalGaussianNoise.class);
  }
}
