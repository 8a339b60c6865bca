package org.aleator.conformance.sts.checks;

import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;

/** The tests that count ones and changes: sections 2.1 to 2.3. */
public final class BalanceChecks {
  private BalanceChecks() {}

  public static CheckOutcome frequency(BitStream bits) {
    double root = Math.sqrt(bits.length());
    return CheckOutcome.of(new PValue(
        Tails.normal((2.0 * bits.ones(0, bits.length()) - bits.length()) / root), 1 / root));
  }

  public static CheckOutcome blockFrequency(BitStream bits, int block) {
    int blocks = bits.length() / block;
    if (blocks == 0) {
      return CheckOutcome.needs(block);
    }
    long squares = 0;
    for (int i = 0; i < blocks; i++) {
      long excess = 2L * bits.ones(i * block, block) - block;
      squares += excess * excess;
    }
    return CheckOutcome.of(new PValue(
        Tails.chiSquare((double) squares / block, blocks),
        1 / Math.sqrt((double) block * Math.min(block, blocks))));
  }

  public static CheckOutcome runs(BitStream bits) {
    int n = bits.length();
    int runs = 1;
    for (int i = 0; i < n - 1; i += 64) {
      int width = Math.min(64, n - 1 - i);
      runs += Long.bitCount(bits.window(i, width) ^ bits.window(i + 1, width));
    }
    double share = (double) bits.ones(0, n) / n;
    double spread = 2 * share * (1 - share);
    double p = spread == 0 ? 0 : Tails.normal((runs - n * spread) / (Math.sqrt(n) * spread));
    // One good stream in 16,000 is this biased, so the verdict must not take the zero at its word.
    boolean biased = Math.abs(share - 0.5) > 2 / Math.sqrt(n);
    return CheckOutcome.of(new PValue(biased ? 0 : p, p, 1 / Math.sqrt(n)));
  }
}
