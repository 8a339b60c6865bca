package org.aleator.conformance.sts;

import java.util.Locale;

/** The table of NIST's finalAnalysisReport.txt, column for column, and notes on reading it. */
final class FinalAnalysisReport {
  private static final String RULE = "-".repeat(78) + "\n";

  private FinalAnalysisReport() {}

  static String of(StsReport report, String generator) {
    StringBuilder text = new StringBuilder(RULE)
        .append("RESULTS FOR THE UNIFORMITY OF P-VALUES AND THE PROPORTION OF PASSING SEQUENCES\n")
        .append(RULE)
        .append("   generator is <" + generator + ">\n")
        .append(RULE)
        .append(" C1  C2  C3  C4  C5  C6  C7  C8  C9 C10  P-VALUE  PROPORTION  STATISTICAL TEST\n")
        .append(RULE);
    for (Row row : report.rows()) {
      text.append(line(row));
      if (report.streams() == 1 && row.streams() == 1) {
        text.append(String.format(
            Locale.ROOT,
            "%" + (34 - row.test().key().length()) + "s  p = %.6f",
            row.label().replace(" difference", ""),
            row.least().orElseThrow()));
      }
      text.append('\n');
    }
    text.append(RULE);
    if (report.streams() > 1) {
      text.append(
          String.format(Locale.ROOT, """
          NIST's minimum pass rate is %d/%d. A * marks a row outside NIST's limits, as
          some rows of a good source often are; the verdict allows for their number.
          """, Row.passBound(report.streams(), -3), report.streams()));
    } else {
      text.append(
          "A good stream usually has a few p-values below 0.01; the verdict allows for it.\n");
    }
    report.notApplicable().forEach((test, reason) -> text.append(note(report, test, reason)));
    return text.append('\n').toString();
  }

  private static String line(Row row) {
    StringBuilder line = new StringBuilder();
    row.histogram().forEach(count -> line.append(String.format(Locale.ROOT, "%3d ", count)));
    line.append(
        row.uniformity().isEmpty()
            ? "    ----    "
            : String.format(
                Locale.ROOT,
                " %8.6f %s ",
                row.uniformity().getAsDouble(),
                mark(row.isUniformityFlagged())));
    line.append(
        row.streams() == 0
            ? " ------     "
            : String.format(
                Locale.ROOT,
                "%4d/%-4d %s  ",
                row.passes(),
                row.streams(),
                mark(row.isProportionFlagged())));
    return line.append(row.test().key()).toString();
  }

  private static String mark(boolean flagged) {
    return flagged ? "*" : " ";
  }

  private static String note(StsReport report, StsCheck test, String reason) {
    long applied = report.rows().stream()
        .filter(row -> row.test() == test)
        .mapToLong(Row::streams)
        .max()
        .orElseThrow();
    String extent = applied == 0
        ? ""
        : String.format(Locale.ROOT, " to %,d of the streams", report.streams() - applied);
    return test.key() + " is not applicable" + extent + ": it " + reason + ".\n";
  }
}
