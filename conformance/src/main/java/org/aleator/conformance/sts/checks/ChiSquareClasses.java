package org.aleator.conformance.sts.checks;

import java.util.Arrays;
import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;

/** Judges how many observations fell in each of a few classes. */
final class ChiSquareClasses {
  /** The least expected count for which a chi-square test is held to be sound. */
  static final int SOUND_COUNT = 5;

  private final double[] reported;
  private final double[] exact;

  /** Takes the chances for the reported p-value, and the true ones. */
  ChiSquareClasses(double[] reported, double[] exact) {
    this.reported = reported;
    this.exact = exact;
  }

  ChiSquareClasses(double... exact) {
    this(exact, exact);
  }

  int size() {
    return exact.length;
  }

  double rarest() {
    return Arrays.stream(exact).min().orElseThrow();
  }

  PValue judge(int[] counts) {
    int total = Arrays.stream(counts).sum();
    double pearson = 0;
    double deviance = 0;
    for (int i = 0; i < counts.length; i++) {
      double expected = total * reported[i];
      pearson += (counts[i] - expected) * (counts[i] - expected) / expected;
      deviance += deviance(counts[i], total * exact[i]);
    }
    return pValue(pearson, deviance, counts.length - 1, total * rarest());
  }

  /**
   * With expected counts near 5, Pearson's statistic passes its one-in-a-million point many times
   * too often. The likelihood ratio does not.
   */
  static PValue pValue(double pearson, double deviance, int freedom, double leastExpected) {
    return new PValue(
        Tails.chiSquare(pearson, freedom), Tails.chiSquare(deviance, freedom), 0.3 / leastExpected);
  }

  /** Returns one count's share of the likelihood-ratio statistic. */
  static double deviance(int count, double expected) {
    return 2 * ((count == 0 ? 0 : count * Math.log(count / expected)) - (count - expected));
  }
}
