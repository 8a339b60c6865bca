package org.aleator.processes;

import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.catalogue.Parameter;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.noise.ColouredNoise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every process in the catalogue promises. */
class ProcessContractTest {
  private static final TimeGrid GRID = TimeGrid.uniform(1, 12);

  static List<ProcessType> catalogue() {
    return Processes.all();
  }

  private static StochasticProcess example(ProcessType type) {
    return type.create(Map.of());
  }

  private static double[][] all(StochasticProcess process, SamplePath path) {
    return IntStream.range(0, process.components().size())
        .mapToObj(k -> path.component(k).clone())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void pathDependsOnItsGeneratorAlone(ProcessType type) {
    StochasticProcess process = example(type);
    List<LongFunction<RandomGenerator>> generators = List.of(
        Random::new,
        seed -> Generators.of("Pcg64", seed),
        seed -> Generators.of("Xoshiro256ppSimd", seed));
    for (LongFunction<RandomGenerator> generator : generators) {
      Sampler used = new Sampler(process, GRID);
      double[][] other = all(process, used.next(generator.apply(2)));
      double[][] fresh = all(process, process.samplePath(GRID, generator.apply(1)));
      assertThat(all(process, used.next(generator.apply(1)))).isDeepEqualTo(fresh);
      assertThat(other[0]).isNotEqualTo(fresh[0]);
      double[] buffer = new double[GRID.points()];
      used.fill(generator.apply(1), buffer);
      assertThat(buffer).isEqualTo(fresh[0]);
    }
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void schemeOverwritesEveryValue(ProcessType type) {
    StochasticProcess process = example(type);
    for (int steps : new int[] {1, 2, 3, 17}) {
      double[][] path = new double[process.components().size()][steps + 1];
      Arrays.stream(path).forEach(values -> Arrays.fill(values, Double.NaN));
      process.scheme(TimeGrid.uniform(1, steps)).fill(Draws.of(new SecureRandom()), path);
      assertThat(Arrays.stream(path).flatMapToDouble(Arrays::stream)).allMatch(Double::isFinite);
    }
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void pathIsTheSameAloneAndOnAnyNumberOfThreads(ProcessType type) {
    Simulation simulation = Simulation.of(example(type), TimeGrid.uniform(1, 2047), 7);
    int count = simulation.blockSize() + 2;
    double[][] paths = simulation.withThreads(2).paths(count);
    for (int index : new int[] {1, count - 1}) {
      assertThat(paths[index]).isEqualTo(simulation.path(index).values());
    }
  }

  /** The refusal of a request that is too large for the heap rests on this figure. */
  @ParameterizedTest
  @MethodSource("catalogue")
  void schemeHoldsNoMoreMemoryThanDeclared(ProcessType type) throws IllegalAccessException {
    StochasticProcess process = example(type);
    TimeGrid grid = TimeGrid.uniform(1, 1 << 12);

    long held =
        arrayBytes(process.scheme(grid), Collections.newSetFromMap(new IdentityHashMap<>()));

    assertThat(process.workingBytes(grid)).isBetween(held - 1000, 2 * held);
  }

  /** Adds up the arrays of doubles that an object's fields lead to, outside the JDK's classes. */
  private static long arrayBytes(Object object, Set<Object> seen) throws IllegalAccessException {
    if (object == null || !seen.add(object)) {
      return 0;
    } else if (object instanceof double[] values) {
      return 8L * values.length;
    }
    long bytes = 0;
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        bytes += arrayBytes(element, seen);
      }
    }
    for (Field field : object.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
        bytes += arrayBytes(field.get(object), seen);
      }
    }
    return bytes;
  }

  /** Java infers the interfaces that two processes share, and a hidden one fails at run time. */
  @ParameterizedTest
  @MethodSource("catalogue")
  void implementsOnlyPublicInterfaces(ProcessType type) {
    assertThat(example(type).getClass().getInterfaces())
        .allMatch(parent -> Modifier.isPublic(parent.getModifiers()));
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void survivesSerialisation(ProcessType type) throws Exception {
    Simulation simulation = Simulation.of(example(type), GRID, 7);
    Simulation copy = (Simulation) Serial.read(Serial.write(simulation));
    assertThat(copy).isEqualTo(simulation);
    assertThat(copy.path(3).values()).isEqualTo(simulation.path(3).values());
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void unequalStepsAreSampledOrRefusedByName(ProcessType type) {
    // The golden paths pin which processes take them.
    Simulation simulation = Simulation.of(example(type), Expectations.COARSE, 1);
    try {
      assertThat(simulation.path(0).values()).hasSize(4);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining("needs equal time steps");
    }
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void timesFromARunningSumCountAsEqualSteps(ProcessType type) {
    double[] times =
        DoubleStream.iterate(0, time -> time + 1.0 / 252).limit(253).toArray();
    TimeGrid summed = TimeGrid.of(times);
    assertThat(summed.isUniform()).isFalse();
    assertThat(Simulation.of(example(type), summed, 1).path(0).values())
        .containsExactly(
            Simulation.of(example(type), TimeGrid.uniform(1, 252), 1).path(0).values(),
            within(1e-8));
  }

  /** The catalogue's own tests check that the record refuses what its bounds leave out. */
  @ParameterizedTest
  @MethodSource("catalogue")
  void noSizeMayBeNegative(ProcessType type) {
    assertThat(type.typedParameters())
        .filteredOn(p -> p.name().matches("(?i).*(vol|variance|scale|intensity|deviation).*"))
        .allMatch(parameter -> parameter.bounds().lower() >= 0);
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void extremeParametersGiveFinitePathsOrAClearError(ProcessType type) {
    double[] extremes = {0, 1e-300, 1e-160, 1e-12, 0.5, 1 - 1e-12, 1, 2, -1, 300, 1e30, 1e300};
    SplittableRandom random = new SplittableRandom(1);
    int sampled = 0;
    for (int trial = 0; trial < 150; trial++) {
      Map<String, List<Double>> values = new HashMap<>();
      for (Parameter parameter : type.parameters()) {
        if (random.nextInt(3) == 0) {
          values.put(parameter.name(), List.of(extremes[random.nextInt(extremes.length)]));
        }
      }
      try {
        double[] path = type.create(values).sample(TimeGrid.uniform(1, 3), random);
        assertThat(Arrays.stream(path)).as("%s", values).allMatch(Double::isFinite);
        sampled++;
      } catch (IllegalArgumentException e) {
        assertThat(e).as("%s", values).hasMessageMatching(".*( must |; choose |; use ).*");
      }
    }
    assertThat(sampled).isGreaterThan(30);
  }

  @Test
  void deserialisationChecksParametersAgain() throws IOException {
    for (Object value : List.of(
        new FractionalBrownianMotion(0.7, 1),
        TimeGrid.uniform(0.7, 5),
        TimeGrid.of(0, 0.7, 3),
        ColouredNoise.of(0.7, 1).signal(1))) {
      byte[] edited = Serial.edited(value, 0.7, -1);
      assertThatThrownBy(() -> Serial.read(edited))
          .isInstanceOf(InvalidObjectException.class)
          .hasMessageContaining("must");
    }
  }

  @Test
  void catalogueNamesWhatItLacks() {
    assertThat(Processes.named("FBM").create(Map.of("hurst", List.of(0.2))))
        .isEqualTo(new FractionalBrownianMotion(0.2, 1));
    assertRefused(() -> Processes.named("fbn"), "choose one of [bm, ");
    assertRefused(
        () -> Processes.named("fbm").create(Map.of("h", List.of())), "it has hurst, volatility");
    assertRefused(() -> Processes.named("fbm").create(Map.of("hurst", List.of())), "one number");
    assertRefused(
        () -> Processes.named("arima").create(Map.of("differences", List.of(0.5))), "whole");
  }
}
