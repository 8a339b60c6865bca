package org.aleator.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import org.aleator.processes.catalogue.Parameter;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A seed keeps its paths for good. The values came from running the jars of the release that first
 * had each process, 162f09f for the first 37. They may never change; a new process adds lines. For
 * rough Bergomi and filtered power-law noise the sums are that release's, but the checksums pin the
 * rounding of our own FFT.
 */
class GoldenPathsTest {
  /** Elsewhere Math's functions may round differently, so only the sums are compared. */
  private static final boolean ROUNDS_AS_PINNED =
      OS.LINUX.isCurrentOs() && System.getProperty("os.arch").equals("amd64");

  @ParameterizedTest
  @CsvFileSource(resources = "golden-paths.csv", numLinesToSkip = 1)
  void seedGivesItsPath(String name, double seeded, double fromJavaUtilRandom) {
    StochasticProcess process = Processes.named(name).create(Map.of());
    TimeGrid grid = TimeGrid.uniform(5, 100);
    // Between platforms, Math's functions may round differently.
    assertThat(Arrays.stream(Simulation.of(process, grid, 42).path(3).values()).sum())
        .isCloseTo(seeded, withinPercentage(1e-8));
    assertThat(Arrays.stream(process.sample(grid, new Random(42))).sum())
        .isCloseTo(fromJavaUtilRandom, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "golden-components.csv", numLinesToSkip = 1)
  void everyComponentKeepsItsBits(
      String name,
      String parameters,
      PinnedSampling sampling,
      String component,
      double weightedSum,
      String checksum) {
    StochasticProcess process = create(name, parameters);
    List<Double> values = sampling.values(process, process.components().indexOf(component));

    double size = weightedSum(values.stream().map(Math::abs).toList());
    assertThat(weightedSum(values)).isCloseTo(weightedSum, within(1e-10 * size));
    if (ROUNDS_AS_PINNED) {
      assertThat(checksum(values)).isEqualTo(checksum);
    }
  }

  /** A failure shows the line to add. */
  @ParameterizedTest
  @MethodSource("org.aleator.processes.catalogue.Processes#all")
  void everyComponentAndParameterIsPinned(ProcessType type) throws IOException {
    List<String> lines = read("golden-components.csv")
        .lines()
        .filter(line -> line.startsWith(type.name() + ","))
        .toList();
    List<String> cases =
        lines.stream().map(line -> line.split(",", -1)[1]).distinct().toList();
    assertThat(cases).as("a line such as %s,defaults", type).contains("defaults");
    for (Parameter parameter : type.parameters()) {
      assertThat(cases)
          .as("a line that sets %s", parameter.name())
          .anyMatch(parameters -> !parse(parameters)
              .getOrDefault(parameter.name(), parameter.defaults())
              .equals(parameter.defaults()));
    }
    for (String parameters : cases) {
      StochasticProcess process = create(type.name(), parameters);
      for (PinnedSampling sampling : PinnedSampling.values()) {
        for (int k = 0; k < process.components().size(); k++) {
          String key = String.join(
              ",",
              type.name(),
              parameters,
              sampling.name(),
              process.components().get(k),
              "");
          int component = k;
          if (lines.stream().noneMatch(line -> line.startsWith(key))) {
            assertRefused(
                () -> {
                  List<Double> values = sampling.values(process, component);
                  throw new AssertionError(
                      "add " + key + weightedSum(values) + "," + checksum(values));
                },
                "needs equal time steps");
          }
        }
      }
    }
  }

  @Test
  void everyProcessIsPinned() throws IOException {
    String pinned = read("golden-paths.csv");
    Processes.all().forEach(type -> assertThat(pinned).contains("\n" + type.name() + ","));
  }

  static StochasticProcess create(String name, String parameters) {
    return Processes.named(name).create(parse(parameters));
  }

  /** Reads "defaults", or settings such as "ar=0.5;-0.2 mean=1". */
  private static Map<String, List<Double>> parse(String parameters) {
    Map<String, List<Double>> values = new HashMap<>();
    if (!parameters.equals("defaults")) {
      for (String setting : parameters.split(" ", -1)) {
        String[] parts = setting.split("[=;]", -1);
        values.put(parts[0], Arrays.stream(parts).skip(1).map(Double::valueOf).toList());
      }
    }
    return values;
  }

  /** The weights differ, so that mirrored paths do not cancel and swapped values show. */
  static double weightedSum(List<Double> values) {
    double sum = 0;
    for (int i = 0; i < values.size(); i++) {
      sum += (i + 1) * values.get(i);
    }
    return sum;
  }

  static String checksum(List<Double> values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.size());
    values.forEach(bytes::putDouble);
    CRC32 crc = new CRC32();
    crc.update(bytes.array());
    return Long.toHexString(crc.getValue());
  }

  private static String read(String resource) throws IOException {
    try (InputStream in = GoldenPathsTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
