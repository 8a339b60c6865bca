package org.aleator.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.schemes.GivenNormals;
import org.aleator.processes.schemes.StreamDraws;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.Sabr;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A block scheme gives the bits of the plain scheme, which the golden paths pin to the release. */
class BlockSchemeTest {
  private static final TimeGrid GRID = TimeGrid.uniform(1, 40);
  private static final int FIRST = 5;

  static Stream<StochasticProcess> processes() {
    return Stream.concat(
        Processes.all().stream()
            .map(type -> type.create(Map.of()))
            .filter(process -> process.blockScheme(GRID).isPresent()),
        Stream.of(
            Diffusion.euler(0, (t, x) -> x - x * x * x / 9, (t, x) -> 0.5 + t),
            Diffusion.milstein(1, (t, x) -> t * x, (t, x) -> 0.3 * x),
            new GeometricBrownianMotion(1, 0, 38), // Some exponents pass -700.
            new Sabr(0.05, 0.4, 0.3, 0.6, 0.2),
            new Sabr(1, 0.4, 1, 0.6, -0.5),
            // Each branch of Heston's step: near 0, cancelling, without noise, and stuck at 0.
            new Heston(100, 0, 0.04, 0.1, 0.04, 3, -0.9),
            new Heston(100, 0, 0.04, 2, 0.04, 0.004, 0.3),
            new Heston(100, 0, 0.04, 20, 0.09, 1e-8, -0.5),
            new Heston(100, 0.1, 0.04, 2, 0.09, 0, -0.5),
            new Heston(100, 0.1, 0, 1, 0, 0.5, -0.5),
            new Heston(100, 0, 0.3, 0, 0, 1, 1)));
  }

  @ParameterizedTest
  @MethodSource("processes")
  void blockHoldsTheSimulationsPaths(StochasticProcess process) {
    Simulation simulation = Simulation.of(process, GRID, 9);
    assertSamePaths(simulation);
    assertSamePaths(simulation.withAntitheticPaths());
    assertSamePaths(Simulation.of(process, TimeGrid.uniform(0.5, 1), 9));
    if (takesUnequalSteps(process)) {
      assertSamePaths(Simulation.of(process, TimeGrid.of(0, 0.01, 0.3, 0.35, 1), 9));
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void eachDrawIsDeclaredAndAskedForOnce(StochasticProcess process) {
    BlockScheme scheme = process.blockScheme(GRID).orElseThrow();
    StreamDraws streams = new StreamDraws(1, false);
    streams.start(0, 8);
    Set<List<Integer>> asked = new HashSet<>();
    scheme.fill(
        new BlockDraws() {
          @Override
          public void normals(int factor, int step, double[] row) {
            check(factor, scheme.normals(), step, -1);
            streams.normals(factor, step, row);
          }

          @Override
          public double uniform(int which, int step, int path) {
            check(which, scheme.uniforms(), step, path);
            return streams.uniform(which, step, path);
          }

          private void check(int index, int declared, int step, int path) {
            assertThat(index).isBetween(0, declared - 1);
            assertThat(step).isBetween(0, GRID.steps() - 1);
            assertThat(asked.add(List.of(index, step, path))).isTrue();
          }
        },
        new double[process.components().size()][GRID.points()][8]);
    assertThat(asked).contains(List.of(scheme.normals() - 1, 0, -1));
  }

  /** The first is too long for the quadratic law, and the second for the exponential one. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1, 0.7", "0.5, 2, 0.5, 2"})
  void stepThatMakesHestonsPriceInfiniteIsRefused(
      double variance, double reversion, double meanVariance, double volOfVol) {
    TimeGrid grid = TimeGrid.uniform(40, 1);
    Heston model = new Heston(100, 0, variance, reversion, meanVariance, volOfVol, 0.5);
    StreamDraws draws = new StreamDraws(1, false);
    draws.start(0, 4);
    Expectations.assertRefused(() -> Simulation.of(model, grid, 1).path(0), "use more steps");
    Expectations.assertRefused(
        () -> model.blockScheme(grid).orElseThrow().fill(draws, new double[2][2][4]),
        "use more steps");
  }

  /** The others draw gamma, Poisson or stable values by rejection, or a random number of events. */
  @ParameterizedTest
  @MethodSource("org.aleator.processes.catalogue.Processes#all")
  void processThatDrawsOnlyNormalValuesOffersOne(ProcessType type) {
    StochasticProcess process = type.create(Map.of());
    GivenNormals normals = Generators.of("Pcg64", 1)::nextGaussian;
    if (process.blockScheme(GRID).isEmpty()) {
      assertThatThrownBy(() -> process.sample(GRID, normals))
          .hasMessageContaining("only normal values");
    }
  }

  private static boolean takesUnequalSteps(StochasticProcess process) {
    try {
      process.scheme(Expectations.COARSE);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Uses one scheme for blocks of two widths, over values that it must overwrite. */
  private static void assertSamePaths(Simulation simulation) {
    int components = simulation.process().components().size();
    BlockScheme scheme = simulation.process().blockScheme(simulation.grid()).orElseThrow();
    StreamDraws draws = new StreamDraws(simulation.seed(), simulation.antithetic());
    for (int paths : new int[] {3, 37}) {
      double[][][] block = new double[components][simulation.grid().points()][paths];
      Stream.of(block).flatMap(Stream::of).forEach(row -> Arrays.fill(row, Double.NaN));
      draws.start(FIRST, paths);
      scheme.fill(draws, block);
      for (int path = 0; path < paths; path++) {
        SamplePath alone = simulation.path(FIRST + path);
        int column = path;
        for (int k = 0; k < components; k++) {
          assertThat(Stream.of(block[k]).mapToDouble(row -> row[column]).toArray())
              .isEqualTo(alone.component(k));
        }
      }
    }
  }
}
