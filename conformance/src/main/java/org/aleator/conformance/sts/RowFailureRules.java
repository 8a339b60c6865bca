package org.aleator.conformance.sts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aleator.conformance.statistics.Tails;

/**
 * Decides which rows are worse than chance explains.
 *
 * <p>Each of three rules may wrongly fail a good source 0.3% of the time, shared among the rows by
 * Bonferroni's bound, which holds however the rows depend on each other. The p-values are only
 * nearly uniform, and enough streams would expose that, so the two rules that gather evidence
 * across streams allow a tolerance that does not shrink.
 *
 * <p>The rules judge calibrated p-values, since the publication's are not true far in the tail.
 * They use exact class probabilities, the likelihood ratio for Pearson's statistic, a square-root
 * scale for excursion visits, corrected moments for FFT, Universal and ApproximateEntropy, and no
 * cut to zero in Runs.
 */
final class RowFailureRules {
  private static final double RULE_LEVEL = 0.003;
  private static final double LEAST_TOLERANCE = 0.02;

  private final long rowCount;
  private final long pValueCount;

  private RowFailureRules(List<Row> rows) {
    rowCount = rows.stream().filter(row -> row.streams() > 0).count();
    pValueCount = rows.stream().mapToLong(Row::streams).sum();
  }

  /** Returns the rows that fail, each with its reason. */
  static Map<Row, String> failures(List<Row> rows) {
    RowFailureRules verdict = new RowFailureRules(rows);
    Map<Row, String> failures = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.streams() > 0) {
        verdict.judge(row).ifPresent(reason -> failures.put(row, reason));
      }
    }
    return failures;
  }

  private static double tolerance(Row row) {
    return LEAST_TOLERANCE + row.coarseness;
  }

  /** Returns the share of a good source's p-values that may lie below 0.01. */
  private static double toleratedLowShare(Row row) {
    return PValueHistogram.LEVEL + tolerance(row) / 4;
  }

  private Optional<String> judge(Row row) {
    PValueHistogram p = row.calibrated;
    double level = RULE_LEVEL / (double) rowCount;
    if (Tails.binomial(p.low, p.count, toleratedLowShare(row)) < level) {
      return Optional.of(
          String.format(Locale.ROOT, "p is below 0.01 in %,d of %,d streams", p.low, p.count));
    }
    double limit = RULE_LEVEL / (double) pValueCount;
    if (p.least < limit) {
      return Optional.of(
          String.format(Locale.ROOT, "p = %.1e, where the limit is %.1e", p.least, limit));
    }
    // The inequality of Dvoretzky, Kiefer and Wolfowitz holds for any number of streams.
    double gap = Math.max(0, p.distanceFromUniform() - tolerance(row));
    if (2 * Math.exp(-2.0 * p.count * gap * gap) < level) {
      return Optional.of("the p-values are far from uniform");
    }
    return Optional.empty();
  }
}
