package org.aleator.cli.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.OptionNumbers;
import org.aleator.cli.terminal.Spelling;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that hold parameters fixed, or say where their search starts. */
final class SearchOptions {
  @Option(
      names = "--fix",
      paramLabel = "NAME=X",
      description = "Hold a parameter at a value. This option may be repeated.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "NAME=X",
      description = "Start the search from this value. This option may be repeated.")
  private List<String> starts = new ArrayList<>();

  Map<String, Object> fixed() {
    return values("--fix", fixed);
  }

  Map<String, Object> starts() {
    Map<String, Object> values = values("--start", starts);
    for (String name : values.keySet()) {
      if (fixed().containsKey(name)) {
        throw Failure.badInput(
            "--fix and --start both give " + Spelling.dashed(name) + "; keep one");
      } else if (name.equals("start") || name.equals("drift")) {
        throw Failure.badInput("the quotes set the " + name + "; leave it out of --start");
      }
    }
    return values;
  }

  /** Names are written as for {@code simulate}, or as in the JSON. */
  private static Map<String, Object> values(String option, List<String> pairs) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      String name = Spelling.camelCase(parts[0].strip());
      if (values.put(name, value(option, pair, parts.length == 2 ? parts[1] : "")) != null) {
        throw Failure.badInput(option + " gives " + parts[0] + " twice; keep one");
      }
    }
    return values;
  }

  private static Object value(String option, String pair, String text) {
    for (String separator : List.of(";", ",")) {
      if (text.contains(separator)) {
        return Stream.of(text.split(separator, -1))
            .map(item -> value(option, pair, item))
            .toList();
      }
    }
    try {
      return OptionNumbers.decimal(text);
    } catch (TypeConversionException e) {
      throw Failure.badInput(option + " takes a name and a value, such as reversion=1.5 or"
          + " variances=0.02,0.03, but was '" + pair + "'");
    }
  }
}
