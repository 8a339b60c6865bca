package org.aleator.conformance.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.conformance.json.JsonObject;
import org.aleator.conformance.quick.Check;
import org.aleator.conformance.quick.QuickReport;

/** The quick tests in each form of report. */
final class QuickViews {
  private QuickViews() {}

  static SuiteFindings findings(QuickReport report, byte[] firstBytes) {
    return new SuiteFindings(
        "Quick tests",
        report.passed(),
        8 * report.bytes(),
        firstBytes,
        report.summary(),
        report.toString(),
        json(report),
        page -> describe(report, page));
  }

  private static JsonObject json(QuickReport report) {
    JsonObject tests = new JsonObject();
    for (Check check : report.checks()) {
      tests.put(
          check.key(),
          new JsonObject()
              .put("value", Double.isNaN(check.value()) ? null : check.value())
              .put("low", check.low())
              .put("high", check.high())
              .put("passed", check.passed()));
    }
    return new JsonObject()
        .put("bytes", report.bytes())
        .put("tests", tests)
        .put("zeros", report.zeros())
        .put("ones", report.ones())
        .put("onesByBit", report.onesByBit())
        .put("transitions", report.transitions());
  }

  private static void describe(QuickReport report, HtmlPage page) {
    page.table(
        "Statistics",
        List.of("Test", "Value", "Passing range", "Result"),
        report.checks().stream()
            .map(check -> List.of(
                check.title(),
                check.valueText(),
                check.rangeText(),
                check.passed() ? "pass" : HtmlPage.FAIL))
            .toList());
    page.table(
        "Bits",
        List.of("Bit", "Count", "Followed by 0", "Followed by 1"),
        IntStream.range(0, 2)
            .mapToObj(bit -> List.of(
                Integer.toString(bit),
                count(bit == 0 ? report.zeros() : report.ones()),
                count(report.transitions().get(bit).get(0)),
                count(report.transitions().get(bit).get(1))))
            .toList());
    page.chart("Byte values, 0 to 255", "Byte value", report.byteCounts());
  }

  private static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
