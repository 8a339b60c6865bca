package org.aleator.conformance.sts;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome;

/**
 * One line of NIST's final report: one of a test's p-values, over all the streams.
 *
 * <pre>{@code
 * for (Row row : report.rows()) {
 *   System.out.println(row.name() + ": " + row.passes() + " of " + row.streams());
 * }
 * }</pre>
 */
public final class Row {
  private static final double UNIFORMITY_LEVEL = 0.0001;

  private final StsCheck test;
  private final String label;
  final PValueHistogram reported = new PValueHistogram();
  final PValueHistogram calibrated = new PValueHistogram();
  double coarseness;

  Row(StsCheck test, String label) {
    this.test = test;
    this.label = label;
  }

  void add(CheckOutcome.PValue p) {
    reported.add(p.reported());
    calibrated.add(p.calibrated());
    coarseness = Math.max(coarseness, p.coarseness());
  }

  /** Returns its test. */
  public StsCheck test() {
    return test;
  }

  /** Returns its template, state or direction, or nothing if the test has only this row. */
  public String label() {
    return label;
  }

  /** Returns the test's key and the label. */
  public String name() {
    return label.isEmpty() ? test.key() : test.key() + " " + label;
  }

  /** Returns to how many streams the test applied. */
  public long streams() {
    return reported.count;
  }

  /** Returns how many of those had a p-value of 0.01 or more. */
  public long passes() {
    return reported.count - reported.low;
  }

  /** Returns how many p-values fell in each tenth of the range from 0 to 1. */
  public List<Long> histogram() {
    return Arrays.stream(reported.bins).boxed().toList();
  }

  /** Returns the least p-value, unless the test never applied. */
  public OptionalDouble least() {
    return streams() == 0 ? OptionalDouble.empty() : OptionalDouble.of(reported.least);
  }

  /** Returns the p-value of the histogram's flatness, given at least ten streams. */
  public OptionalDouble uniformity() {
    double expected = (double) streams() / PValueHistogram.BINS;
    if (expected < 1) {
      return OptionalDouble.empty();
    }
    double squares = Arrays.stream(reported.bins)
        .mapToDouble(count -> Math.pow(count - expected, 2))
        .sum();
    return OptionalDouble.of(Tails.chiSquare(squares / expected, PValueHistogram.BINS - 1));
  }

  /** Returns whether NIST's rule marks the histogram. Chance alone marks some rows. */
  public boolean isUniformityFlagged() {
    return uniformity().orElse(1) < UNIFORMITY_LEVEL;
  }

  /** Returns whether NIST's rule marks the number of passes. Chance alone marks some rows. */
  public boolean isProportionFlagged() {
    return passes() < passBound(streams(), -3) || passes() > passBound(streams(), 3);
  }

  /** Returns the passes so many standard deviations from the mean, truncated as by NIST. */
  static long passBound(long streams, int deviations) {
    double level = PValueHistogram.LEVEL;
    return (long) (streams * (1 - level) + deviations * Math.sqrt(streams * level * (1 - level)));
  }
}
