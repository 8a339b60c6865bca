package org.aleator.conformance.crush;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.conformance.statistics.PValueText;

/**
 * The verdict of {@link Crush}, with the size and p-value of every test that ran. Immutable.
 *
 * <pre>{@code
 * CrushReport report = Crush.judge(new Random(42));
 * report.failures().forEach(failure -> System.out.println(failure.finding().orElseThrow()));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class CrushReport {
  private final List<CrushStatistic> statistics;
  private final boolean fitted;
  private final Map<String, String> skipped;
  private final long bytes;

  CrushReport(
      List<CrushStatistic> statistics, boolean fitted, Map<String, String> skipped, long bytes) {
    this.statistics = List.copyOf(statistics);
    this.fitted = fitted;
    this.skipped = Collections.unmodifiableMap(skipped);
    this.bytes = bytes;
  }

  /** Returns whether no statistic failed. */
  public boolean passed() {
    return failures().isEmpty();
  }

  /** Returns the statistics in the order of their data. At full size SmallCrush's 15 come first. */
  public List<CrushStatistic> statistics() {
    return statistics;
  }

  /** Returns the statistics that found a pattern. */
  public List<CrushStatistic> failures() {
    return statistics.stream().filter(statistic -> !statistic.passed()).toList();
  }

  /** Returns whether the tests were made smaller to fit the data, and so are not SmallCrush. */
  public boolean isFitted() {
    return fitted;
  }

  /** Returns the name of each test that did not run, with the reason. */
  public Map<String, String> skipped() {
    return skipped;
  }

  /** Returns how much data was judged. */
  public long bytes() {
    return bytes;
  }

  /** Returns the verdict and its extent on one line, then a line for each failure and omission. */
  public String summary() {
    List<CrushStatistic> failures = failures();
    StringBuilder text = new StringBuilder(
        failures.isEmpty()
            ? "PASS: none of " + statistics.size()
            : "FAIL: " + failures.size() + " of " + statistics.size());
    text.append(" statistics found a pattern. ")
        .append(
            fitted
                ? "The tests were fitted to the data, and are weaker than the full SmallCrush."
                : "SmallCrush and the linearity tests were at full size.");
    failures.forEach(
        each -> text.append("\n  " + each.name() + ": " + each.finding().orElseThrow() + "."));
    skipped.forEach((test, reason) -> text.append("\n  " + test + " did not run: " + reason + "."));
    return text.toString();
  }

  /** Returns a table of the statistics, and then the summary. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(row("Statistic", "Size", "Bytes", "p-value", "Result"));
    for (CrushStatistic each : statistics) {
      text.append(row(
          each.name(),
          each.size(),
          String.format(Locale.ROOT, "%,d", each.bytes()),
          PValueText.of(each.pValue()),
          each.passed() ? "pass" : "FAIL"));
    }
    return text + "\n" + summary();
  }

  private static String row(Object... cells) {
    return String.format(Locale.ROOT, "%-28s %-31s %11s %10s  %s\n", cells);
  }
}
