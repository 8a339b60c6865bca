package org.aleator.cli.diagnose;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.aleator.cli.diagnose.ModelSuggestions.Suggestion;
import org.aleator.cli.diagnose.ModelSuggestions.Transform;
import org.aleator.cli.terminal.Provenance;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.ObservedColumns;
import org.aleator.series.diagnosis.Diagnosis;
import org.aleator.series.diagnosis.Finding;
import org.aleator.series.inference.TestResult;

/** A diagnosis as tables or as JSON. With one column, {@code whole} is that column's. */
record DiagnosisReport(
    ObservedColumns table, Transform transform, Diagnosis whole, List<Column> columns) {
  private static final int FORMAT_VERSION = 1;
  private static final String ROW = "%-24s  %10s  %7s  %4s  %s";

  record Column(String name, Diagnosis diagnosis, List<Suggestion> suggestions) {}

  /** Returns what a sentence calls a column. */
  static String label(String name) {
    return name.matches("\\d+") ? "column " + name : name;
  }

  void print(Terminal terminal, ReportFormat format) throws IOException {
    Provenance provenance = Provenance.now(table.series().get(0).sha256());
    if (format.isJson()) {
      var json = provenance.json(FORMAT_VERSION);
      json.put("count", table.size());
      if (transform != Transform.NONE) {
        json.put("transform", words(transform));
      }
      if (columns.size() == 1) {
        json.putAll(json(columns.get(0)));
      } else {
        json.putAll(json(whole));
        json.put("columns", columns.stream().map(DiagnosisReport::json).toList());
      }
      json.put("warnings", table.warnings());
      ReportFormat.printJson(terminal, json);
    } else {
      terminal.printReport(out -> {
        printText(terminal);
        terminal.println(provenance.toString());
      });
    }
    table.warnings().forEach(warning -> terminal.say("warning: " + warning));
  }

  private static Map<String, Object> json(Column column) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("column", column.name());
    json.putAll(json(column.diagnosis()));
    json.put("suggestions", column.suggestions());
    return json;
  }

  private static Map<String, Object> json(Diagnosis diagnosis) {
    record Test(double statistic, double pValue, int lags, String meaning) {}
    Map<String, Test> tests = new LinkedHashMap<>();
    for (Finding finding : diagnosis.findings()) {
      TestResult test = finding.test();
      tests.put(
          finding.name(),
          new Test(test.statistic(), test.pValue(), test.lags(), finding.meaning()));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("tests", tests);
    json.put("skipped", diagnosis.skipped());
    json.put("traits", diagnosis.traits().stream().map(DiagnosisReport::words).toList());
    return json;
  }

  private void printText(Terminal terminal) throws IOException {
    for (Column column : columns) {
      terminal.println(table.size() + " values from column " + Terminal.printable(column.name())
          + (transform == Transform.NONE ? "" : "; transform: " + words(transform)));
      printTests(terminal, column.diagnosis());
      terminal.println(
          column.suggestions().isEmpty() ? "These results suggest no time-series model." : "Try:");
      for (Suggestion suggestion : column.suggestions()) {
        terminal.println(
            "  " + Terminal.printable(suggestion.command()) + "  # " + suggestion.reason());
      }
      terminal.println("");
    }
    if (columns.size() > 1) {
      terminal.println(
          "The columns together: " + Terminal.printable(String.join(", ", table.names())));
      printTests(terminal, whole);
      terminal.println("");
    }
    terminal.println("A series with a unit root wanders like a random walk.");
    if (columns.stream()
        .flatMap(column -> column.diagnosis().findings().stream())
        .anyMatch(finding -> finding.name().endsWith("OfShocks"))) {
      terminal.println("A shock is the part of a value that earlier values do not predict.");
    }
    terminal.println(
        "Each meaning is judged at the 5% level, so about one test in twenty gives a false alarm.");
  }

  private static void printTests(Terminal terminal, Diagnosis diagnosis) throws IOException {
    terminal.printLine(ROW, "test", "statistic", "p-value", "lags", "meaning");
    for (Finding finding : diagnosis.findings()) {
      TestResult test = finding.test();
      terminal.printLine(
          ROW,
          finding.title(),
          String.format(Locale.ROOT, "%.4g", test.statistic()),
          test.pValue() < 1e-4 ? "<0.0001" : String.format(Locale.ROOT, "%.4f", test.pValue()),
          test.lags() == 0 ? "" : test.lags(),
          Terminal.printable(finding.meaning()));
    }
    for (String reason : diagnosis.skipped().values().stream().distinct().toList()) {
      terminal.println("Not run: " + reason + ".");
    }
    String traits =
        diagnosis.traits().stream().map(DiagnosisReport::words).collect(Collectors.joining(", "));
    terminal.println("Found: " + (traits.isEmpty() ? "nothing of note" : traits) + ".");
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
