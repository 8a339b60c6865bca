package org.aleator.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.gaussian.CorrelatedBrownianMotion;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulation in lanes cannot be told from one that draws each path alone. */
class LaneSamplerTest {
  private static final TimeGrid GRID = TimeGrid.uniform(1, 20);
  private static final Heston HESTON = new Heston(100, 0.05, 0.04, 1.5, 0.04, 1, -0.7);

  /** Counts how often its block scheme is asked for. */
  private record Watched(StochasticProcess process, AtomicInteger asked)
      implements StochasticProcess {
    @Override
    public List<String> components() {
      return process.components();
    }

    @Override
    public Scheme scheme(TimeGrid grid) {
      return process.scheme(grid);
    }

    @Override
    public Optional<BlockScheme> blockScheme(TimeGrid grid) {
      asked.incrementAndGet();
      return process.blockScheme(grid);
    }
  }

  @BeforeAll
  static void passTheWarmUp() {
    assertThat(LaneSampler.pays(Simulation.of(HESTON, GRID, 1), Long.MAX_VALUE)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {LaneSampler.FEWEST_PAYING_LANES, 301, 1024, 1039, 2500})
  void pathsComeInOrderWithTheirOwnValues(int count) {
    Watched process = new Watched(HESTON, new AtomicInteger());
    Simulation simulation =
        Simulation.of(process, GRID, 3).withAntitheticPaths().withThreads(2);
    List<double[]> seen = simulation.reduce(
        7, 7 + count, ArrayList::new, (list, path) -> list.add(summary(path)), List::addAll);
    assertThat(process.asked()).hasPositiveValue();
    assertThat(seen.toArray(double[][]::new))
        .isDeepEqualTo(LongStream.range(7, 7 + count)
            .mapToObj(index -> summary(simulation.path(index)))
            .toArray(double[][]::new));
  }

  @Test
  void anotherGeneratorKeepsItsStreams() {
    Simulation simulation = Simulation.of(HESTON, GRID, 3).withGenerator("Pcg64");
    assertThat(simulation.paths(40)[39]).isEqualTo(simulation.path(39).values());
  }

  @Test
  void arrayThatTheUserChangesStaysChangedForThatPathOnly() {
    Simulation simulation = Simulation.of(new GeometricBrownianMotion(1, 0, 1), GRID, 3);
    simulation.withThreads(1).forEach(40, path -> {
      assertThat(path.last()).isEqualTo(simulation.path(path.index()).last());
      Arrays.fill(path.values(), -1);
      assertThat(path.last()).isEqualTo(-1);
      assertThat(path.values()).containsOnly(-1);
    });
  }

  @Test
  void processMayHaveMoreComponentsThanALongHasBits() {
    StochasticProcess wide = new CorrelatedBrownianMotion(
        Collections.nCopies(70, 1.0), Collections.nCopies(70 * 69 / 2, 0.1));
    Simulation simulation = Simulation.of(wide, TimeGrid.uniform(1, 2), 3).withThreads(1);
    simulation.forEach(20, path -> {
      SamplePath alone = simulation.path(path.index());
      for (int component : new int[] {0, 63, 64, 69}) {
        assertThat(path.component(component)).isEqualTo(alone.component(component));
      }
    });
  }

  @Test
  void failingPathIsReportedAfterAllThoseBeforeIt() {
    Diffusion overflowing = Diffusion.euler(0, (t, x) -> x > 2.5 ? 1 / 0.0 : 0, (t, x) -> 1);
    Diffusion refusing = Diffusion.euler(0, (t, x) -> 0, (t, x) -> {
      if (x > 2.5) {
        throw new IllegalStateException("too high: " + x);
      }
      return 1;
    });
    for (StochasticProcess process : List.of(overflowing, refusing)) {
      Simulation simulation = Simulation.of(process, GRID, 3).withThreads(1);
      int first = (int) LongStream.range(0, 5000)
          .filter(index -> catchThrowable(() -> simulation.path(index)) != null)
          .findFirst()
          .orElseThrow();
      AtomicInteger handedOver = new AtomicInteger();
      assertThatThrownBy(() -> simulation.forEach(5000, path -> handedOver.incrementAndGet()))
          .hasMessage(catchThrowable(() -> simulation.path(first)).getMessage());
      assertThat(handedOver).hasPositiveValue().hasValue(first);
    }
  }

  private static double[] summary(SamplePath path) {
    return new double[] {
      (double) path.index(), path.last(), path.component(1)[9], path.values()[4], path.last()
    };
  }
}
