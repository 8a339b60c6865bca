package org.aleator.conformance.sts.checks;

import java.util.Arrays;

/** The longest run of ones in a block: section 2.4. */
public final class LongestRunCheck {
  /** The publication's chances for blocks of 10,000 bits, which are up to 2% out. */
  private static final double[] PUBLISHED = {0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727
  };

  private static final int FEWEST_BITS = 128;

  private final int block;

  /** Runs this long or shorter make the first class. */
  private final int shortest;

  private final ChiSquareClasses classes;

  private LongestRunCheck(int block, int shortest, int count, boolean published) {
    this.block = block;
    this.shortest = shortest;
    double[] exact = new double[count];
    Arrays.setAll(
        exact,
        i -> (i == count - 1 ? 1 : noRunAbove(shortest + i))
            - (i == 0 ? 0 : noRunAbove(shortest + i - 1)));
    classes = new ChiSquareClasses(published ? PUBLISHED : exact, exact);
  }

  public static LongestRunCheck forStreamsOf(int length, boolean exact) {
    if (length >= 750_000) {
      return new LongestRunCheck(10_000, 10, 7, !exact);
    }
    return length >= 6272
        ? new LongestRunCheck(128, 4, 6, false)
        : new LongestRunCheck(8, 1, 4, false);
  }

  public CheckOutcome run(BitStream bits) {
    if (bits.length() < FEWEST_BITS) {
      return CheckOutcome.needs(FEWEST_BITS);
    }
    int[] counts = new int[classes.size()];
    for (int start = 0; start + block <= bits.length(); start += block) {
      counts[Math.min(counts.length - 1, Math.max(0, longest(bits, start) - shortest))]++;
    }
    return CheckOutcome.of(classes.judge(counts));
  }

  /** The windows overlap by 16 bits, so they see every run up to the last class in full. */
  private int longest(BitStream bits, int start) {
    int longest = 0;
    for (int done = 0; done < block; done += 48) {
      int run = 0;
      for (long w = bits.window(start + done, Math.min(64, block - done)); w != 0; w &= w << 1) {
        run++;
      }
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private double noRunAbove(int limit) {
    double[] byCurrentRun = new double[limit + 1];
    byCurrentRun[0] = 1;
    double alive = 1;
    for (int bit = 0; bit < block; bit++) {
      double lost = byCurrentRun[limit] / 2;
      for (int run = limit; run > 0; run--) {
        byCurrentRun[run] = byCurrentRun[run - 1] / 2;
      }
      byCurrentRun[0] = alive / 2;
      alive -= lost;
    }
    return alive;
  }
}
