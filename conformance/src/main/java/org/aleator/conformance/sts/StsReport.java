package org.aleator.conformance.sts;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of SP 800-22 over all the streams. Its {@code toString} is NIST's final report,
 * followed by the verdict.
 *
 * <pre>{@code
 * StsReport report = Sts.standard().judge(Input.of(generator, 12_500_000));
 * report.failures().forEach((row, reason) -> System.out.println(row.name() + ": " + reason));
 * }</pre>
 */
public final class StsReport {
  private static final int FAILURES_NAMED = 10;

  private final long streams;
  private final int length;
  private final List<Row> rows;
  private final Map<StsCheck, String> obstacles;
  private final Map<Row, String> failures;
  private final @Nullable String repetition;

  StsReport(
      long streams,
      int length,
      List<Row> rows,
      Map<StsCheck, String> obstacles,
      @Nullable String repetition) {
    this.repetition = repetition;
    this.streams = streams;
    this.length = length;
    this.rows = rows;
    this.obstacles = Collections.unmodifiableMap(obstacles);
    failures = Collections.unmodifiableMap(RowFailureRules.failures(rows));
  }

  /** Returns the overall verdict, which a good source fails less than 1% of the time. */
  public boolean passed() {
    return failures.isEmpty() && repetition == null;
  }

  /** Returns where the data first repeats itself, which fails the verdict whatever the rows say. */
  public Optional<String> repetition() {
    return Optional.ofNullable(repetition);
  }

  /** Returns the rows that fail the overall verdict, each with its reason. */
  public Map<Row, String> failures() {
    return failures;
  }

  /** Returns the tests that did not apply to some or all of the streams, each with its reason. */
  public Map<StsCheck, String> notApplicable() {
    return obstacles;
  }

  /** Returns the rows of the final report: 188 with the standard parameters. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns how many streams were judged. */
  public long streams() {
    return streams;
  }

  /** Returns the bits in each stream. */
  public int length() {
    return length;
  }

  /** Returns the verdict and its extent on one line, then a line for each of the first failures. */
  public String summary() {
    long applied =
        rows.stream().filter(row -> row.streams() > 0).map(Row::test).distinct().count();
    StringBuilder text = new StringBuilder(String.format(
        Locale.ROOT,
        "%s. Ran %s 15 tests on %,d stream%s of %,d bits.",
        verdict(),
        applied == 15 ? "all" : (applied < 13 ? "only " : "") + applied + " of the",
        streams,
        streams == 1 ? "" : "s",
        length));
    failures.entrySet().stream()
        .limit(FAILURES_NAMED)
        .forEach(each -> text.append("\n  " + each.getKey().name() + ": " + each.getValue()));
    if (failures.size() > FAILURES_NAMED) {
      text.append("\n  and ").append(failures.size() - FAILURES_NAMED).append(" more");
    }
    return text.toString();
  }

  private String verdict() {
    if (failures.isEmpty()) {
      return repetition == null
          ? "PASS: no row is worse than chance explains"
          : "FAIL: " + repetition;
    }
    long tests = failures.keySet().stream().map(Row::test).distinct().count();
    return String.format(
        Locale.ROOT,
        "FAIL: %,d %s worse than chance explains, in %d test%s%s",
        failures.size(),
        failures.size() == 1 ? "row is" : "rows are",
        tests,
        tests == 1 ? "" : "s",
        repetition == null ? "" : ", and " + repetition);
  }

  /** Returns NIST's final report under the name of what was judged, and then the summary. */
  public String finalReport(String generator) {
    return FinalAnalysisReport.of(this, generator) + summary();
  }

  @Override
  public String toString() {
    return finalReport("unnamed");
  }
}
