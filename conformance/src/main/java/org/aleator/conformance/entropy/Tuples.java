package org.aleator.conformance.entropy;

import java.util.Arrays;
import java.util.Optional;

/** The estimates that count repeated tuples: sections 6.3.1, 6.3.5 and 6.3.6. */
final class Tuples {
  /** A tuple is common if it occurs this often. */
  private static final int COMMON = 35;

  private final int length;
  private final int longestRepeat;

  /** By tuple length: the occurrences of the commonest tuple. */
  private final int[] commonest;

  /** By tuple length: the pairs of positions that hold the same tuple. */
  private final long[] pairs;

  Tuples(Symbols symbols) {
    length = symbols.length();
    int[] shared =
        WindowSort.sharedPrefixes(symbols).orElseGet(() -> SuffixArray.sharedPrefixes(symbols));
    longestRepeat = Arrays.stream(shared).max().orElse(0);
    commonest = new int[longestRepeat + 2];
    pairs = new long[longestRepeat + 2];
    countGroups(shared);
    for (int width = longestRepeat; width > 0; width--) {
      commonest[width] = Math.max(commonest[width], commonest[width + 1]);
      pairs[width] += pairs[width + 1];
    }
  }

  /**
   * Sorted suffixes with a common prefix are neighbours. Each such group is one tuple at all widths
   * from its own down to that of the group around it, so it is entered at the one and taken out at
   * the other.
   */
  private void countGroups(int[] shared) {
    int[] widths = new int[longestRepeat + 1];
    int[] starts = new int[longestRepeat + 1];
    int top = 0;
    for (int rank = 1; rank <= length; rank++) {
      int width = rank < length ? shared[rank] : 0;
      int start = rank - 1;
      while (widths[top] > width) {
        int closing = widths[top];
        start = starts[top--];
        int size = rank - start;
        commonest[closing] = Math.max(commonest[closing], size);
        pairs[closing] += pairsAmong(size);
        pairs[Math.max(width, widths[top])] -= pairsAmong(size);
      }
      if (widths[top] < width) {
        widths[++top] = width;
        starts[top] = start;
      }
    }
  }

  static Estimate mostCommonValue(Symbols symbols) {
    int[] counts = new int[symbols.alphabet()];
    for (int i = 0; i < symbols.length(); i++) {
      counts[symbols.at(i)]++;
    }
    int mode = Arrays.stream(counts).max().orElseThrow();
    return Estimate.ofProportion("p-hat", (double) mode / symbols.length(), symbols.length())
        .with("Mode count", mode);
  }

  Optional<Estimate> tTuple() {
    int widest = widestCommon();
    double highest = 0;
    for (int width = 1; width <= widest; width++) {
      double share = (double) commonest[width] / (length - width + 1);
      highest = Math.max(highest, Math.pow(share, 1.0 / width));
    }
    return widest == 0
        ? Optional.empty()
        : Optional.of(Estimate.ofProportion("p-hat_max", highest, length).with("t", widest));
  }

  Optional<Estimate> longestRepeat() {
    int narrowest = widestCommon() + 1;
    double highest = 0;
    for (int width = narrowest; width <= longestRepeat; width++) {
      double share = (double) pairs[width] / (double) pairsAmong(length - width + 1);
      highest = Math.max(highest, Math.pow(share, 1.0 / width));
    }
    return narrowest > longestRepeat
        ? Optional.empty()
        : Optional.of(Estimate.ofProportion("p-hat", highest, length)
            .with("u", narrowest)
            .with("v", longestRepeat));
  }

  private int widestCommon() {
    int width = 0;
    while (commonest[width + 1] >= COMMON) {
      width++;
    }
    return width;
  }

  private static long pairsAmong(long count) {
    return count * (count - 1) / 2;
  }
}
