package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** Matsumoto and Kurita's weight test: in how many of 256 words bits 2 to 4 are all zero. */
public record WeightCheck(SampleSize groups) implements CrushCheck {
  private static final int GROUP = 256;
  private static final int MASK = 0b111 << 2;

  @Override
  public String size() {
    return text("%,d groups of %d", groups.count(), GROUP);
  }

  @Override
  public long words() {
    return (long) GROUP * groups.count();
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    int[] counts = new int[GROUP + 1];
    words.forGroups(groups.count(), GROUP, (block, start) -> {
      int weight = 0;
      for (int i = start; i < start + GROUP; i++) {
        weight += ((block[i] & MASK) - 1) >>> 31;
      }
      counts[weight]++;
    });
    return List.of(() -> ClassCounts.judge(
        "",
        counts,
        ClassCounts.binomial(GROUP, 1.0 / 8),
        groups,
        "words whose bits 2 to 4 are all zero are not scattered at random",
        "groups of 256 words with %s of them"));
  }
}
