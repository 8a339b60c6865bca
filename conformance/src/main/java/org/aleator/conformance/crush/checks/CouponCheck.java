package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** The coupon collector's test: how many words it takes for bits 2 to 5 to show all 16 values. */
public record CouponCheck(SampleSize segments) implements CrushCheck {
  private static final int VALUES = 16;

  /** A segment that still lacks a value after so many words ends there, in a class of its own. */
  private static final int LONGEST = 61;

  private static final double[] CHANCES = chances();

  @Override
  public String size() {
    return text("%,d segments", segments.count());
  }

  @Override
  public long words() {
    double mean = 0;
    double square = 0;
    for (int length = VALUES; length < CHANCES.length; length++) {
      int taken = Math.min(length, LONGEST);
      mean += CHANCES[length] * taken;
      square += CHANCES[length] * taken * taken;
    }
    return segments.wordsAtMost(mean, Math.sqrt(square - mean * mean));
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    long patience = segments.fitted() ? words() : Long.MAX_VALUE;
    Segments seen = new Segments();
    long taken = 0;
    while (seen.ended < segments.count() && taken < patience) {
      // The open segment takes one more word at least, and each later one takes 16.
      long due = Math.min(1 + VALUES * (segments.count() - seen.ended - 1L), patience - taken);
      int count = (int) Math.min(due, WordReader.BLOCK);
      seen.add(words.next(count), count);
      taken += count;
    }
    Measurement result = judge(seen, taken);
    return List.of(() -> result);
  }

  private Measurement judge(Segments seen, long taken) {
    String tooSlow = text(
        "bits 2 to 5 take too long to show all 16 values: %,d of %,d segments still lacked one after"
            + " %d words, where about %,.0f were expected",
        seen.counts[LONGEST + 1], seen.ended, LONGEST, seen.ended * CHANCES[LONGEST + 1]);
    if (seen.ended < segments.count()) {
      return new Measurement("", 0, tooSlow);
    }
    Measurement lengths = ClassCounts.judge(
        "",
        seen.counts,
        CHANCES,
        segments,
        "bits 2 to 5 show all 16 values too soon or too late",
        "waits of %s words");
    return taken > words() ? lengths.failing(tooSlow) : lengths;
  }

  private static double[] chances() {
    double[] chances = new double[LONGEST + 2];
    for (int length = VALUES; length <= LONGEST; length++) {
      chances[length] = PokerCheck.differentValues(length - 1, VALUES)[VALUES - 1] / VALUES;
    }
    chances[LONGEST + 1] = 1 - PokerCheck.differentValues(LONGEST, VALUES)[VALUES];
    return chances;
  }

  private static final class Segments {
    private static final int ALL = (1 << VALUES) - 1;

    final int[] counts = new int[LONGEST + 2];
    int ended;
    private int openValues;
    private int openLength;

    void add(int[] words, int count) {
      int values = openValues;
      int length = openLength;
      for (int i = 0; i < count; i++) {
        values |= 1 << ((words[i] >>> 2) & (VALUES - 1));
        if (++length == LONGEST || values == ALL) {
          counts[values == ALL ? length : LONGEST + 1]++;
          ended++;
          values = 0;
          length = 0;
        }
      }
      openValues = values;
      openLength = length;
    }
  }
}
