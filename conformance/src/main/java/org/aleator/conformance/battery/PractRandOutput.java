package org.aleator.conformance.battery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the blocks that PractRand's RNG_test prints, one for each length. */
final class PractRandOutput {
  private static final Pattern SOURCE = Pattern.compile("RNG = (.+?), seed.*");
  private static final Pattern LENGTH =
      Pattern.compile("length=.*\\(2\\^(\\d\\d?(?:\\.\\d{1,3})?) bytes\\).*");
  private static final Pattern ROW = Pattern.compile("(.+?) ?R[=<>] ?\\S+ (?:p ?~?= ?)?(.*?) ?"
      + "(normal|normalish|unusual|(?:mildly |very )?suspicious|VERY SUSPICIOUS|FAIL ?!*)");
  private static final Pattern SUSPECT = Pattern.compile("(?i)(very )?suspicious");
  private static final Pattern CLOSING =
      Pattern.compile("(?:no anomalies in|\\.\\.\\.and) (\\d{1,6}) test result\\(s\\).*");
  private static final List<String> UNITS = List.of("B", "KB", "MB", "GB", "TB", "PB", "EB");

  private PractRandOutput() {}

  static boolean opens(String line) {
    return line.contains("using PractRand version");
  }

  static void parse(List<String> lines, BatteryEvidence evidence) {
    evidence.battery = "PractRand";
    double reached = 0;
    for (List<String> block : BatteryTranscript.split(lines, line -> line.startsWith("length="))) {
      Matcher length = LENGTH.matcher(block.get(0));
      if (opens(block.get(0))) {
        checkSource(block, evidence);
      } else if (length.matches()) {
        reached = Double.parseDouble(length.group(1));
        evidence.extent = size(reached);
        readBlock(block.subList(1, block.size()), evidence);
        if (evidence.findings.stream().anyMatch(Finding::failed)) {
          return;
        }
      } else {
        evidence.incomplete("a length is cut off or is not in bytes");
      }
    }
    String last = lines.stream().filter(line -> !line.isEmpty()).reduce("", (a, b) -> b);
    double wanted = Math.log((double) evidence.options.practRandBytes()) / Math.log(2);
    if (reached == 0 || last.startsWith("rng=") || "rng=".startsWith(last)) {
      evidence.incomplete("it breaks off before a result");
    } else if (!evidence.recorded() && reached < wanted - 0.001) { // The exponent has 3 decimals.
      evidence.incomplete(
          "it stops short of " + size(wanted) + ", with no record of the run's end");
    }
  }

  private static void checkSource(List<String> head, BatteryEvidence evidence) {
    head.stream()
        .map(SOURCE::matcher)
        .filter(Matcher::matches)
        .forEach(found -> evidence.source = found.group(1));
    if (evidence.source.isEmpty()) {
      evidence.incomplete("it does not say which generator PractRand tested");
    } else if (!evidence.source.startsWith("RNG_stdin")) {
      evidence.invalid("PractRand tested " + evidence.source
          + ", not standard input; give it stdin32 or stdin64");
    }
  }

  /** Each block covers all the data so far, so it replaces the one before. */
  private static void readBlock(List<String> lines, BatteryEvidence evidence) {
    evidence.findings.clear();
    evidence.statistics = 0;
    boolean hasClosing = lines.stream().anyMatch(CLOSING.asMatchPredicate());
    for (String line : lines) {
      Matcher closing = CLOSING.matcher(line);
      Matcher row = ROW.matcher(line);
      if (closing.matches()) {
        evidence.statistics += Integer.parseInt(closing.group(1));
        return;
      } else if (row.matches()) {
        evidence.statistics++;
        boolean failed = row.group(3).startsWith("FAIL");
        if (failed || SUSPECT.matcher(row.group(3)).matches()) {
          evidence.findings.add(new Finding(row.group(1), row.group(2), failed));
        }
      } else if (line.isEmpty() && evidence.statistics > 0 && !hasClosing) {
        // When every result is listed, only an empty line ends the block.
        return;
      } else if (!line.isEmpty() && !line.startsWith("Test Name")) {
        break;
      }
    }
    evidence.incomplete("the results for " + evidence.extent + " are cut off or damaged");
  }

  /** Spells 2 to a power in PractRand's units, which are powers of 1024. */
  private static String size(double exponent) {
    int unit = Math.min((int) (exponent + 1e-9) / 10, UNITS.size() - 1);
    BigDecimal count = new BigDecimal(Math.pow(2, exponent - 10 * unit), new MathContext(3));
    return count.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
  }
}
