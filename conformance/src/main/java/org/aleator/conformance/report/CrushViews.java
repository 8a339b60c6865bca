package org.aleator.conformance.report;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import org.aleator.conformance.crush.CrushReport;
import org.aleator.conformance.crush.CrushStatistic;
import org.aleator.conformance.json.JsonObject;
import org.aleator.conformance.statistics.PValueText;

/** The built-in battery in each form of report. */
final class CrushViews {
  private CrushViews() {}

  static SuiteFindings findings(CrushReport report, byte[] firstBytes) {
    JsonObject skipped = new JsonObject();
    report.skipped().forEach(skipped::put);
    return new SuiteFindings(
        "SmallCrush and linearity tests",
        report.passed(),
        8 * report.bytes(),
        firstBytes,
        report.summary(),
        report.toString(),
        new JsonObject()
            .put("fitted", report.isFitted())
            .put(
                "statistics", report.statistics().stream().map(CrushViews::json).toList())
            .put("skipped", skipped),
        page -> page.table(
            "Statistics",
            List.of("Statistic", "Size", "Bytes", "p-value", "Result"),
            report.statistics().stream().map(CrushViews::cells).toList()));
  }

  private static JsonObject json(CrushStatistic statistic) {
    return new JsonObject()
        .put("name", statistic.name())
        .put("test", statistic.test())
        .put("label", statistic.label())
        .put("byteOrder", statistic.byteOrder().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little")
        .put("size", statistic.size())
        .put("offset", statistic.offset())
        .put("bytes", statistic.bytes())
        .put("pValue", statistic.pValue())
        .put("passed", statistic.passed())
        .put("finding", statistic.finding().orElse(null));
  }

  private static List<String> cells(CrushStatistic statistic) {
    return List.of(
        statistic.name(),
        statistic.size(),
        String.format(Locale.ROOT, "%,d", statistic.bytes()),
        PValueText.of(statistic.pValue()),
        statistic.passed() ? "pass" : HtmlPage.FAIL);
  }
}
