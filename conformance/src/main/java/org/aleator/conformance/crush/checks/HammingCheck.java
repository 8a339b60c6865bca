package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.aleator.conformance.crush.checks.ClassCounts.Tally;

/**
 * L'Ecuyer and Simard's test that the numbers of ones in two consecutive blocks are independent. A
 * block is bits 2 to 11 of 30 words.
 */
public record HammingCheck(SampleSize pairs) implements CrushCheck {
  private static final int BLOCK_WORDS = 30;
  private static final int BLOCK_BITS = 300;
  private static final int MASK = 0x3ff << 2;
  private static final int WEIGHTS = BLOCK_BITS + 1;

  /** Stands for all the pairs of weights that are too rare for a class of their own. */
  private static final int RARE = -1;

  @Override
  public String size() {
    return text("%,d pairs of blocks", pairs.count());
  }

  @Override
  public long words() {
    return 2L * BLOCK_WORDS * pairs.count();
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    List<Tally> ranges = ranges();
    int[] rangeOf = new int[WEIGHTS];
    for (int i = 0; i < ranges.size(); i++) {
      Arrays.fill(rangeOf, ranges.get(i).first(), WEIGHTS, i);
    }
    int[][] counts = new int[ranges.size()][ranges.size()];
    words.forGroups(pairs.count(), 2 * BLOCK_WORDS, (block, start) -> {
      counts[rangeOf[ones(block, start)]][rangeOf[ones(block, start + BLOCK_WORDS)]]++;
    });
    return List.of(() -> judge(ranges, counts));
  }

  private static int ones(int[] words, int start) {
    int ones = 0;
    for (int i = 0; i < BLOCK_WORDS; i++) {
      ones += Integer.bitCount(words[start + i] & MASK);
    }
    return ones;
  }

  /**
   * SmallCrush tells every weight apart. A small sample would then have only rare pairs, so it
   * takes ranges of weights that are wide enough for no pair to be rare.
   */
  private List<Tally> ranges() {
    int n = pairs.count();
    double least = pairs.fitted() ? Math.sqrt((double) n * pairs.leastExpected()) : 0;
    return ClassCounts.merge(new int[WEIGHTS], ClassCounts.binomial(BLOCK_BITS, 0.5), n, least);
  }

  private Measurement judge(List<Tally> ranges, int[][] counts) {
    // Here a tally's two values are the ranges of the first block and of the second.
    List<Tally> classes = new ArrayList<>();
    long rareCount = 0;
    double rareExpected = 0;
    for (int i = 0; i < counts.length; i++) {
      for (int j = 0; j < counts.length; j++) {
        double expected = ranges.get(i).expected() * ranges.get(j).expected() / pairs.count();
        if (pairs.fitted() || expected >= pairs.leastExpected()) {
          classes.add(new Tally(i, j, counts[i][j], expected));
        } else {
          rareCount += counts[i][j];
          rareExpected += expected;
        }
      }
    }
    if (rareExpected > 0) {
      classes.add(new Tally(RARE, RARE, rareCount, rareExpected));
    }
    return ClassCounts.judge(
        "",
        classes,
        "the number of ones in bits 2 to 11 of 30 words is biased, or depends on the 30 before",
        tally -> tally.first() == RARE
            ? "pairs of extreme numbers"
            : ranges.get(tally.first()).range(BLOCK_BITS) + " ones followed by "
                + ranges.get(tally.last()).range(BLOCK_BITS));
  }
}
