package org.aleator.conformance.battery;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the summary with which a TestU01 battery ends. */
final class TestU01Output {
  /** TestU01 lists p-values within 0.001 of either end. Those within this are failures. */
  private static final double FAILURE = 1e-6;

  private static final Pattern START =
      Pattern.compile("Starting (\\w*Crush|Rabbit|Alphabit|pseudoDIEHARD)\\b.*");
  private static final Pattern SUMMARY = Pattern.compile("=+ Summary results of (\\S+) =+");
  private static final Pattern SOURCE = Pattern.compile("(?:Generator|File): (.*)");
  private static final Pattern COUNT = Pattern.compile("Number of statistics: (\\d{1,6})");
  private static final Pattern ROW =
      Pattern.compile("(\\d+ .+?) ((?:1 - )?(eps1?|\\d\\.\\d+(?:e-\\d{1,3})?))");
  private static final Map<String, Integer> STATISTICS =
      Map.of("SmallCrush", 15, "Crush", 144, "BigCrush", 160);

  private TestU01Output() {}

  static boolean opens(String line) {
    return START.matcher(line).matches() || SUMMARY.matcher(line).matches();
  }

  /** Returns whether two banners are the start and the summary of the same battery. */
  static boolean isStartOf(String first, String second) {
    Matcher start = START.matcher(first);
    Matcher summary = SUMMARY.matcher(second);
    return start.matches() && summary.matches() && start.group(1).equals(summary.group(1));
  }

  static void parse(List<String> lines, BatteryEvidence evidence) {
    Matcher banner = SUMMARY.matcher(lines.get(0));
    if (!banner.matches()) {
      evidence.battery = START.matcher(lines.get(0)).replaceFirst("$1");
      evidence.incomplete("it breaks off before the summary");
      return;
    }
    evidence.battery = banner.group(1);
    if (!readSummary(lines, evidence)) {
      evidence.incomplete("the summary is cut off");
    } else if (evidence.recorded() && !evidence.source.contains("stdin")) {
      evidence.invalid("TestU01 tested " + evidence.source + ", not stdin");
    }
    // A test that was skipped or gave NaN is left out of the count, and out of the table.
    int expected = STATISTICS.getOrDefault(evidence.battery, 1);
    if (evidence.statistics < expected) {
      evidence.incomplete("it has " + evidence.statistics + " of " + expected + " statistics");
    }
  }

  /** Returns whether the summary has its end. */
  private static boolean readSummary(List<String> lines, BatteryEvidence evidence) {
    boolean inTable = false;
    for (String line : lines) {
      Matcher source = SOURCE.matcher(line);
      Matcher count = COUNT.matcher(line);
      if (line.startsWith("-----")) {
        if (inTable) {
          return !evidence.findings.isEmpty();
        }
        inTable = true;
      } else if (inTable && !line.isEmpty()) {
        readRow(line, evidence);
      } else if (source.matches()) {
        evidence.source = source.group(1);
      } else if (count.matches()) {
        evidence.statistics = Integer.parseInt(count.group(1));
      } else if (line.equals("All tests were passed")) {
        return true;
      }
    }
    return false;
  }

  private static void readRow(String line, BatteryEvidence evidence) {
    Matcher row = ROW.matcher(line);
    if (row.matches()) {
      double p = row.group(3).startsWith("eps") ? 0 : Double.parseDouble(row.group(3));
      evidence.findings.add(new Finding(row.group(1), row.group(2), Math.min(p, 1 - p) < FAILURE));
    } else {
      evidence.incomplete("a row of the summary is cut off or damaged");
    }
  }
}
