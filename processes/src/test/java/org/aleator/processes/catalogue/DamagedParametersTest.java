package org.aleator.processes.catalogue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;

/** Programs pass their users' values to the catalogue, so any must give a process or a refusal. */
class DamagedParametersTest {
  @Test
  void anyValuesGiveAProcessOrAClearError() {
    List<String> defaults = Processes.all().stream()
        .map(type -> type.typedParameters().stream()
            .map(p -> p.name() + "=" + text(p.defaultValue()))
            .collect(Collectors.joining(" ", type.name() + " ", "")))
        .toList();
    Fuzz.refusedWith(IllegalArgumentException.class).text(defaults, line -> {
      String[] words = line.split(" ", -1);
      Map<String, Object> values = new HashMap<>();
      for (int i = 1; i < words.length; i++) {
        int equals = words[i].indexOf('=');
        values.put(
            words[i].substring(0, Math.max(0, equals)), value(words[i].substring(equals + 1)));
      }
      var unused = Processes.named(words[0]).with(values);
    });
  }

  /** Ends each number of a list with a comma, and each row of a matrix with a semicolon. */
  private static String text(Object value) {
    return value instanceof List<?> list
        ? list.stream()
            .map(item -> text(item) + (item instanceof List ? ";" : ","))
            .collect(Collectors.joining())
        : value.toString();
  }

  private static Object value(String text) {
    if (text.isEmpty()) {
      return List.of();
    } else if (text.contains(";") || text.contains(",")) {
      return Arrays.stream(text.split(text.contains(";") ? ";" : ","))
          .map(DamagedParametersTest::value)
          .toList();
    }
    try {
      return Double.valueOf(text);
    } catch (NumberFormatException notANumber) {
      return text;
    }
  }
}
