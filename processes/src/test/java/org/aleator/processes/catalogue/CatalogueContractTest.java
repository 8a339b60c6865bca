package org.aleator.processes.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.aleator.processes.noise.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every entry of the catalogue says of its parameters is true of its record. */
class CatalogueContractTest {
  /** Stands for an end that is declared to be infinite. */
  private static final double FAR = 1e9;

  static List<ProcessType> catalogue() {
    return Processes.all();
  }

  /** The order matters, since two numbers that changed places would still compile. */
  @ParameterizedTest
  @MethodSource("catalogue")
  void parametersAreTheRecordsComponentsInOrder(ProcessType type) throws Exception {
    List<String> paths = new ArrayList<>();
    addPaths(type.with(Map.of()), "", paths);

    List<TypedParameter> parameters = type.typedParameters();
    assertThat(parameters).hasSameSizeAs(paths);
    for (int i = 0; i < paths.size(); i++) {
      assertThat(parameters.get(i).name().toLowerCase(Locale.ROOT)).matches(paths.get(i));
    }
  }

  /** Adds a pattern for each component's name, in which its enclosing components' are optional. */
  private static void addPaths(Object record, String prefix, List<String> paths) throws Exception {
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = component.getAccessor().invoke(record);
      String name = component.getName().toLowerCase(Locale.ROOT);
      if (!(value instanceof Record)) {
        paths.add(prefix + name);
      } else if (!(value instanceof Kernel)) { // A function, which no option can describe.
        addPaths(value, prefix + "(" + name + ")?", paths);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void recordRefusesWhatLiesOutsideTheBoundsAndNothingWithin(ProcessType type) {
    for (TypedParameter parameter : type.typedParameters()) {
      String name = parameter.name();
      int count = Math.max(
          1, ParameterValues.numbers(parameter, parameter.defaultValue()).size());
      for (double probe : probes(parameter)) {
        Map<String, List<Double>> values = Map.of(name, Collections.nCopies(count, probe));
        if (!parameter.bounds().contains(probe)) {
          assertRefused(() -> type.create(values), name);
          continue;
        }
        try {
          type.create(values);
        } catch (IllegalArgumentException e) {
          // A rule that ties numbers together may still refuse it, but not one on its own range.
          assertThat(e.getMessage())
              .as("%s at %s", name, probe)
              .doesNotMatch("(each of )?" + name + " must (?!be stationary).*");
        }
      }
    }
  }

  /** Returns each end, its two neighbours, and the numbers that no parameter takes. */
  private static double[] probes(TypedParameter parameter) {
    Bounds bounds = parameter.bounds();
    boolean whole =
        parameter.type() == ParameterType.INTEGER || !parameter.choices().isEmpty();
    return DoubleStream.concat(
            DoubleStream.of(Math.max(-FAR, bounds.lower()), Math.min(FAR, bounds.upper()))
                .flatMap(end -> whole
                    ? DoubleStream.of(end - 1, end, end + 1)
                    : DoubleStream.of(Math.nextDown(end), end, Math.nextUp(end))),
            DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY))
        .toArray();
  }

  /** The file is this listing from the jars of release 162f09f. */
  @Test
  void releasedEntriesKeepTheirOrderKindsAndDefaults() throws IOException {
    List<String> listing = Processes.all().stream()
        .map(type -> type.parameters().stream()
            .map(p -> p.name() + ":" + p.kind() + p.defaults())
            .collect(Collectors.joining(" ", type.name() + " ", "")))
        .toList();
    try (InputStream in = getClass().getResourceAsStream("released-entries.txt")) {
      assertThat(listing)
          .containsSubsequence(new String(in.readAllBytes(), UTF_8).lines().toList());
    }
  }

  @Test
  void boundsPrintAsAnInterval() {
    assertThat(new Bounds(0, false, 2, true)).hasToString("(0, 2]");
    assertThat(Bounds.atLeast(0.5)).hasToString("[0.5, Infinity)");
    assertRefused(() -> Bounds.closed(1, 0), "upper must be at least 1");
  }
}
