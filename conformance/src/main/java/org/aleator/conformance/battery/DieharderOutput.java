package org.aleator.conformance.battery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the table of dieharder 3.31, with whatever separator and further columns it was given. */
final class DieharderOutput {
  private static final Pattern SEPARATOR = Pattern.compile("[|,; ]+");
  private static final Pattern BROKEN_ROW = Pattern.compile(".*\\|.*|[a-z0-9_]+( ?[,;].*)?");
  private static final List<String> NEEDED =
      List.of("test_name", "ntup", "psamples", "p-value", "Assessment");
  private static final Set<String> ASSESSMENTS = Set.of("PASSED", "WEAK", "FAILED");
  private static final String LAST_TEST = "dab_monobit2";
  private static final Map<String, Integer> ROWS_OF_A_TEST = Map.of(
      "diehard_runs", 2,
      "diehard_craps", 2,
      "marsaglia_tsang_gcd", 2,
      "sts_serial", 30,
      "dab_filltree", 2,
      "dab_filltree2", 2);

  private record Row(String test, String ntup, String psamples, String p, String assessment) {
    String name() {
      return ntup.equals("0") ? test : test + " ntup " + ntup;
    }

    /** No comparison holds for NaN, so dieharder calls it PASSED. */
    boolean failed() {
      return assessment.equals("FAILED") || !p.matches("[01]\\.\\d+");
    }
  }

  private DieharderOutput() {}

  static boolean opens(String line) {
    return line.startsWith("#") && line.contains("dieharder version");
  }

  static void parse(List<String> lines, BatteryEvidence evidence) {
    evidence.battery = "dieharder";
    List<String> table =
        lines.stream().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
    List<Row> rows = rows(table, evidence);
    checkSource(table, evidence);
    if (rows.isEmpty()) {
      evidence.incomplete("it has no row with dieharder's default columns");
      return;
    }
    Row last = rows.get(rows.size() - 1);
    long tests = rows.stream().map(Row::test).distinct().count();
    evidence.extent = tests == 1 ? last.test() : tests + " tests";
    if (!evidence.recorded()) {
      // There is no closing line, but a run is either one test or all of them in a fixed order.
      long lastRound = rows.stream()
          .filter(row -> row.test().equals(last.test()) && row.psamples().equals(last.psamples()))
          .count();
      if ((tests > 1 && !last.test().equals(LAST_TEST))
          || lastRound < ROWS_OF_A_TEST.getOrDefault(last.test(), 1)) {
        evidence.incomplete("it breaks off at " + last.test());
      }
    }
    count(rows, evidence);
  }

  private static void count(List<Row> rows, BatteryEvidence evidence) {
    // With -Y 1 a weak test is repeated with more samples, and its last round replaces the
    // others. Nothing replaces a failure.
    Map<String, String> lastRound = new HashMap<>();
    rows.forEach(row -> lastRound.put(row.name(), row.psamples()));
    for (Row row : rows) {
      if ((row.failed() || row.psamples().equals(lastRound.get(row.name())))
          && (evidence.options.includeSums() || !row.test().equals("diehard_sums"))) {
        evidence.statistics++;
        // From n psamples the worst data gets 2 / (n + 1)^n, and good data can get exactly 1.
        if (row.psamples().matches("[2-6]")) {
          evidence.invalid("2 to 6 psamples cannot tell good data from bad; raise dieharder's -p");
        }
        if (row.failed() || row.assessment().equals("WEAK")) {
          evidence.findings.add(new Finding(row.name(), row.p(), row.failed()));
        }
      }
    }
    if (evidence.statistics == 0) {
      evidence.incomplete("it holds only diehard_sums, which dieharder rates unusable");
    }
  }

  private static List<Row> rows(List<String> table, BatteryEvidence evidence) {
    List<Row> rows = new ArrayList<>();
    List<String> columns = List.of();
    for (String line : table) {
      List<String> fields = fields(line);
      if (fields.containsAll(NEEDED)) {
        columns = fields;
      } else if (!columns.isEmpty()) {
        List<String> values = NEEDED.stream()
            .map(columns::indexOf)
            .map(index -> index < fields.size() ? fields.get(index) : "")
            .toList();
        if (ASSESSMENTS.contains(values.get(4))) {
          rows.add(
              new Row(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4)));
        } else if (BROKEN_ROW.matcher(line).matches()) {
          evidence.incomplete("a row is cut off or damaged");
        }
      }
    }
    return rows;
  }

  private static void checkSource(List<String> table, BatteryEvidence evidence) {
    for (int i = 0; i + 1 < table.size() && evidence.source.isEmpty(); i++) {
      int column = fields(table.get(i)).indexOf("rng_name");
      List<String> next = fields(table.get(i + 1));
      if (column >= 0 && column + 1 < next.size()) {
        evidence.source = next.get(column);
      }
    }
    if (evidence.source.isEmpty()) {
      evidence.incomplete("it does not say which generator dieharder tested");
    } else if (evidence.source.startsWith("file_input") && !evidence.recorded()) {
      if (!evidence.options.stderrIncluded()) {
        evidence.invalid(
            "dieharder may have reread its file, which it says only on standard error");
      }
    } else if (!evidence.source.equals("stdin_input_raw")) {
      evidence.invalid(
          "dieharder tested " + evidence.source + ", not standard input; give it -g 200");
    }
  }

  private static List<String> fields(String line) {
    return SEPARATOR.splitAsStream(line).toList();
  }
}
