package org.aleator.conformance.report;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aleator.conformance.json.JsonObject;
import org.aleator.conformance.sts.Row;
import org.aleator.conformance.sts.Sts;
import org.aleator.conformance.sts.StsCheck;
import org.aleator.conformance.sts.StsReport;

/** An SP 800-22 report in each form of report. */
final class StsViews {
  private StsViews() {}

  static SuiteFindings findings(
      Sts suite, StsReport report, StreamLog streams, byte[] firstBytes, String name) {
    return new SuiteFindings(
        "NIST SP 800-22",
        report.passed(),
        report.streams() * report.length(),
        firstBytes,
        report.summary(),
        report.finalReport(name),
        json(suite, report, streams),
        page -> describe(report, page));
  }

  private static JsonObject json(Sts suite, StsReport report, StreamLog streams) {
    JsonObject parameters = new JsonObject()
        .put("length", report.length())
        .put("streams", report.streams())
        .put("exact", suite.isExact())
        .put("blockFrequencyM", suite.blockLength(StsCheck.BLOCK_FREQUENCY))
        .put("nonOverlappingM", suite.blockLength(StsCheck.NON_OVERLAPPING_TEMPLATE))
        .put("overlappingM", suite.blockLength(StsCheck.OVERLAPPING_TEMPLATE))
        .put("approximateEntropyM", suite.blockLength(StsCheck.APPROXIMATE_ENTROPY))
        .put("serialM", suite.blockLength(StsCheck.SERIAL))
        .put("linearComplexityM", suite.blockLength(StsCheck.LINEAR_COMPLEXITY));
    JsonObject notApplicable = new JsonObject();
    report.notApplicable().forEach((test, reason) -> notApplicable.put(test.key(), reason));
    return new JsonObject()
        .put("parameters", parameters)
        .put("notApplicable", notApplicable)
        .put("repetition", report.repetition().orElse(null))
        .put("rows", report.rows().stream().map(row -> json(report, row)).toList())
        .put("streams", streams);
  }

  private static JsonObject json(StsReport report, Row row) {
    return new JsonObject()
        .put("test", row.test().key())
        .put("label", row.label())
        .put("histogram", row.histogram())
        .put("uniformity", row.uniformity())
        .put("passes", row.passes())
        .put("streams", row.streams())
        .put("flagged", row.isProportionFlagged() || row.isUniformityFlagged())
        .put("failure", report.failures().get(row));
  }

  private static void describe(StsReport report, HtmlPage page) {
    page.beginCards(
        "Histograms of p-values",
        "Each test's p-values from 0 to 1, all its rows together. A good source scatters about the dashed line.");
    for (StsCheck test : StsCheck.values()) {
      List<Row> rows = report.rows().stream().filter(row -> row.test() == test).toList();
      long count = rows.stream().mapToLong(Row::streams).sum();
      page.card(
          test.key(),
          count == 0
              ? "Not applicable: it " + report.notApplicable().get(test)
              : String.format(Locale.ROOT, "%,d p-value%s", count, count == 1 ? "" : "s"),
          IntStream.range(0, 10)
              .mapToObj(bin ->
                  rows.stream().mapToLong(row -> row.histogram().get(bin)).sum())
              .toList(),
          rows.stream().anyMatch(report.failures()::containsKey));
    }
    page.endCards();
    page.foldedTable(
        "All " + report.rows().size()
            + " rows (* marks a row outside NIST's limits, which often happens by chance)",
        List.of("Test", "Least p-value", "Uniformity", "Passes", "Result"),
        report.rows().stream().map(row -> cells(report, row)).toList());
  }

  private static List<String> cells(StsReport report, Row row) {
    if (row.streams() == 0) {
      return List.of(row.name(), "", "", "", "not applicable");
    }
    return List.of(
        row.name(),
        text(row.least()),
        (row.isUniformityFlagged() ? "* " : "") + text(row.uniformity()),
        (row.isProportionFlagged() ? "* " : "") + row.passes() + "/" + row.streams(),
        report.failures().containsKey(row) ? HtmlPage.FAIL : "pass");
  }

  private static String text(OptionalDouble p) {
    return p.isPresent() ? String.format(Locale.ROOT, "%.6f", p.getAsDouble()) : "";
  }
}
