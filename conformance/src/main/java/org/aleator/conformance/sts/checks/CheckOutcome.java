package org.aleator.conformance.sts.checks;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * What one test made of one stream.
 *
 * @param pValues one for each of the test's rows, or none if the test does not apply
 * @param obstacle says why it does not apply; worded only on demand, since short streams are many
 */
public record CheckOutcome(List<PValue> pValues, Supplier<String> obstacle) {
  /**
   * One statistic, judged twice.
   *
   * @param reported by the publication's formula
   * @param calibrated by a formula that stays true in the far tail and for long streams, as the
   *     overall verdict needs
   * @param coarseness how far the distribution of the calibrated value may be from uniform because
   *     the counts are small
   */
  public record PValue(double reported, double calibrated, double coarseness) {
    /** A p-value that needs no calibration. */
    PValue(double value, double coarseness) {
      this(value, value, coarseness);
    }
  }

  static CheckOutcome of(PValue... pValues) {
    return new CheckOutcome(List.of(pValues), () -> "");
  }

  static CheckOutcome notApplicable(String obstacle) {
    return new CheckOutcome(List.of(), () -> obstacle);
  }

  static CheckOutcome needs(long bits) {
    return new CheckOutcome(
        List.of(), () -> String.format(Locale.ROOT, "needs streams of %,d bits", bits));
  }
}
