package org.aleator.cli.qcicada;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Named values, printed as a JSON object or as aligned lines. */
final class Report {
  private static final int FORMAT_VERSION = 1;

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Adds a value under its JSON name, which the text form spells with hyphens, as options are. */
  Report add(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  void print(Terminal terminal, ReportFormat format) throws IOException {
    if (format.isJson()) {
      Map<String, @Nullable Object> versioned =
          new LinkedHashMap<>(Map.of("formatVersion", FORMAT_VERSION));
      versioned.putAll(values);
      ReportFormat.printJson(terminal, versioned);
      return;
    }
    int width = values.keySet().stream()
        .mapToInt(name -> Spelling.dashed(name).length())
        .max()
        .orElse(1);
    terminal.printReport(out -> {
      for (Map.Entry<String, @Nullable Object> entry : values.entrySet()) {
        terminal.printLine(
            "%-" + width + "s  %s", Spelling.dashed(entry.getKey()), text(entry.getValue()));
      }
    });
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.isEmpty() ? "none" : list.stream().map(String::valueOf).collect(joining(", "));
    }
    return value == null ? "none" : value.toString();
  }
}
