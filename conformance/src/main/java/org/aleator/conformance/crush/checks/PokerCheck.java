package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** Knuth's simplified poker test: how many different values bits 2 to 7 take in 64 words. */
public record PokerCheck(SampleSize hands) implements CrushCheck {
  private static final int HAND = 64;
  private static final int VALUES = 64;

  @Override
  public String size() {
    return text("%,d hands of %d", hands.count(), HAND);
  }

  @Override
  public long words() {
    return (long) HAND * hands.count();
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    int[] counts = new int[VALUES + 1];
    words.forGroups(hands.count(), HAND, (block, start) -> {
      long seen = 0;
      for (int i = 0; i < HAND; i++) {
        seen |= 1L << (block[start + i] >>> 2); // A shift uses the low six bits of its distance.
      }
      counts[Long.bitCount(seen)]++;
    });
    return List.of(() -> ClassCounts.judge(
        "",
        counts,
        differentValues(HAND, VALUES),
        hands,
        "bits 2 to 7 repeat too often or too rarely in nearby words",
        "groups of 64 words with %s different values"));
  }

  /** Returns the chance of each number of different values among so many draws. */
  static double[] differentValues(int draws, int values) {
    double[] chances = new double[values + 1];
    chances[0] = 1;
    for (int draw = 0; draw < draws; draw++) {
      for (int k = values; k > 0; k--) {
        chances[k] = (chances[k] * k + chances[k - 1] * (values - k + 1)) / values;
      }
      chances[0] = 0;
    }
    return chances;
  }
}
