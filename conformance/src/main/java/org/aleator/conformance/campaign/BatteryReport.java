package org.aleator.conformance.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.Finding;
import org.aleator.conformance.battery.Verdict;
import org.aleator.conformance.json.JsonObject;

/**
 * The runs that a {@link ResultReader} found, as tables and as JSON.
 *
 * @since 0.2.0
 */
public final class BatteryReport {
  private static final int FORMAT_VERSION = 1;

  private final List<SavedResult> runs;

  BatteryReport(List<SavedResult> runs) {
    if (runs.isEmpty()) {
      throw new IllegalArgumentException("there is no run to tabulate; name result files");
    }
    this.runs = List.copyOf(runs);
  }

  /** Returns the runs in the order of their files. There is at least one. */
  public List<SavedResult> runs() {
    return runs;
  }

  /** Returns the first run with the worst verdict, where a missing verdict outranks a failure. */
  public SavedResult worst() {
    return runs.stream()
        .reduce((worst, run) ->
            run.result().verdict().compareTo(worst.result().verdict()) > 0 ? run : worst)
        .orElseThrow();
  }

  /** Returns a row for each run. */
  public ResultTable byRun() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(
        "File",
        "Generator",
        "Seed",
        "Battery",
        "Extent",
        "Statistics",
        "Failed",
        "Suspect",
        "Verdict",
        "Problem"));
    for (SavedResult run : runs) {
      BatteryResult result = run.result();
      rows.add(List.of(
          run.file().toString(),
          result.run() == null ? result.generator() : run.subject(),
          run.seed(),
          result.battery(),
          result.extent(),
          Integer.toString(result.statistics()),
          Long.toString(count(result, true)),
          Long.toString(count(result, false)),
          result.verdict().name(),
          result.problem()));
    }
    return new ResultTable(rows);
  }

  /** Returns a row for each failed or suspect statistic, and for each run that is not whole. */
  public ResultTable byFinding() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("File", "Generator", "Battery", "Test", "p-value", "Verdict"));
    for (SavedResult run : runs) {
      BatteryResult result = run.result();
      List<String> start = List.of(run.file().toString(), result.generator(), result.battery());
      if (!result.problem().isEmpty()) {
        rows.add(concat(start, List.of(result.problem(), "", result.verdict().name())));
      }
      for (Finding finding :
          result.verdict() == Verdict.VOID ? List.<Finding>of() : result.findings()) {
        Verdict verdict = finding.failed() ? Verdict.FAILED : Verdict.SUSPECT;
        rows.add(concat(start, List.of(finding.test(), finding.pValue(), verdict.name())));
      }
    }
    return new ResultTable(rows);
  }

  /**
   * Returns a row for each generator and a column for each battery, with every trial in the cell.
   */
  public ResultTable byGenerator() {
    List<String> batteries =
        runs.stream().map(run -> run.result().battery()).distinct().toList();
    Map<String, List<SavedResult>> subjects = runs.stream()
        .collect(
            Collectors.groupingBy(SavedResult::subject, LinkedHashMap::new, Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(concat(List.of("Generator"), batteries));
    subjects.forEach((subject, own) -> rows.add(concat(
        List.of(subject), batteries.stream().map(battery -> cell(own, battery)).toList())));
    return new ResultTable(rows);
  }

  /** Writes every run as JSON in UTF-8, and leaves the stream open. */
  public void writeJson(OutputStream out) throws IOException {
    new JsonObject()
        .put("formatVersion", FORMAT_VERSION)
        .put("verdict", worst().result().verdict().name())
        .put("runs", runs.stream().map(run -> run.json()).toList())
        .writeTo(new OutputStreamWriter(out, UTF_8));
  }

  private static String cell(List<SavedResult> runs, String battery) {
    return runs.stream()
        .map(SavedResult::result)
        .filter(result -> result.battery().equals(battery))
        .map(BatteryResult::summary)
        .collect(Collectors.joining("; "));
  }

  private static long count(BatteryResult result, boolean failed) {
    return result.findings().stream()
        .filter(finding -> finding.failed() == failed)
        .count();
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
