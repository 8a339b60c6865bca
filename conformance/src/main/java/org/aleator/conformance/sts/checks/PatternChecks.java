package org.aleator.conformance.sts.checks;

import java.util.Arrays;
import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;

/** The tests of all short patterns: sections 2.9, 2.11 and 2.12. */
public final class PatternChecks {
  // The publication's table of Maurer's statistic, by block length.
  private static final int SHORTEST_UNIVERSAL = 6;
  private static final double[] UNIVERSAL_MEANS = {
    5.2177052, 6.1962507, 7.1836656, 8.1764248, 9.1723243, 10.170032, 11.168765, 12.168070,
    13.167693, 14.167488
  };
  private static final double[] UNIVERSAL_VARIANCES = {
    2.954, 3.125, 3.238, 3.311, 3.356, 3.384, 3.401, 3.410, 3.416, 3.419
  };

  /** The publication's deviation is too small by about this factor. */
  private static final double UNIVERSAL_SHORTFALL = 1.03;

  private PatternChecks() {}

  public static CheckOutcome universal(BitStream bits) {
    int width = SHORTEST_UNIVERSAL;
    if (bits.length() < universalBits(width)) {
      return CheckOutcome.needs(universalBits(width));
    }
    while (bits.length() >= universalBits(width + 1)) {
      width++;
    }
    int blocks = bits.length() / width;
    int warmUp = 10 << width;
    int[] lastSeen = new int[1 << width];
    // Distances are multiplied together for as long as a double holds them, to save logarithms.
    double logs = 0;
    double product = 1;
    for (int block = 1; block <= blocks; block++) {
      int pattern = (int) bits.window((block - 1) * width, width);
      product *= block > warmUp ? block - lastSeen[pattern] : 1;
      lastSeen[pattern] = block;
      if (product > 1e290 || block == blocks) {
        logs += Math.log(product);
        product = 1;
      }
    }
    double tested = blocks - warmUp;
    double c = 0.7 - 0.8 / width + (4 + 32.0 / width) * Math.pow(tested, -3.0 / width) / 15;
    double z = (logs / Math.log(2) / tested - UNIVERSAL_MEANS[width - SHORTEST_UNIVERSAL])
        / (c * Math.sqrt(UNIVERSAL_VARIANCES[width - SHORTEST_UNIVERSAL] / tested));
    return CheckOutcome.of(new PValue(Tails.normal(z), Tails.normal(z / UNIVERSAL_SHORTFALL), 0));
  }

  private static long universalBits(int width) {
    return (1010L * width) << width;
  }

  public static CheckOutcome serial(BitStream bits, int width) {
    int n = bits.length();
    if (n < 8L << width) {
      return CheckOutcome.needs(8L << width);
    }
    int[] counts = bits.ringPatterns(width);
    int[] shorter = withoutLastBit(counts);
    double psi = psiSquared(counts, n);
    double psi1 = psiSquared(shorter, n);
    double psi2 = psiSquared(withoutLastBit(shorter), n);
    double coarseness = 3 / Math.sqrt(n) + 0.2 * counts.length / n;
    return CheckOutcome.of(
        new PValue(Tails.chiSquare(psi - psi1, counts.length / 2.0), coarseness),
        new PValue(Tails.chiSquare(psi - 2 * psi1 + psi2, counts.length / 4.0), coarseness));
  }

  private static double psiSquared(int[] counts, int n) {
    double expected = (double) n / counts.length;
    double squares = 0;
    for (int count : counts) {
      squares += (count - expected) * (count - expected);
    }
    return squares / expected;
  }

  /** The publication's 2n(ln 2 - ApEn) is the likelihood ratio for each context's next bit. */
  public static CheckOutcome approximateEntropy(BitStream bits, int width) {
    int n = bits.length();
    if (n < 64L << width) {
      return CheckOutcome.needs(64L << width);
    }
    int[] counts = bits.ringPatterns(width + 1);
    int[] contexts = withoutLastBit(counts);
    double deviance = 0;
    for (int pattern = 0; pattern < counts.length; pattern++) {
      deviance += ChiSquareClasses.deviance(counts[pattern], contexts[pattern / 2] / 2.0);
    }
    // Williams's correction: each term is slightly too large, and many terms make that matter.
    double excess = 1 + contexts.length / (2.0 * n);
    return CheckOutcome.of(new PValue(
        Tails.chiSquare(deviance, contexts.length),
        Tails.chiSquare(deviance / excess, contexts.length),
        2 / Math.sqrt(n)));
  }

  private static int[] withoutLastBit(int[] counts) {
    int[] shorter = new int[counts.length / 2];
    Arrays.setAll(shorter, pattern -> counts[2 * pattern] + counts[2 * pattern + 1]);
    return shorter;
  }
}
