package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** Knuth's gap test: how many words lie between two whose bits 2 to 9 are all zero. */
public record GapCheck(SampleSize gaps) implements CrushCheck {
  private static final int MASK = 0xff << 2;
  private static final int MEAN_WORDS = 256;

  /** The first length of which SmallCrush expects fewer than 10. Longer gaps count with it. */
  private static final int LAST_CLASS = 1114;

  /** SmallCrush gives up on a gap of this length. */
  private static final int ENDLESS = 200_000;

  @Override
  public String size() {
    return text("%,d gaps", gaps.count());
  }

  @Override
  public long words() {
    return gaps.wordsAtMost(MEAN_WORDS, MEAN_WORDS);
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    // SmallCrush reads on well past a sure failure, so that later tests see what TestU01's see.
    long patience = gaps.fitted() ? words() : 4 * words();
    Gaps seen = new Gaps();
    long taken = 0;
    while (seen.ended < gaps.count() && seen.open < ENDLESS && taken < patience) {
      // Each gap takes a word at least, so this takes none that belongs to the next test.
      int due = Math.min(gaps.count() - seen.ended, ENDLESS - seen.open);
      int count = (int) Math.min(Math.min(due, WordReader.BLOCK), patience - taken);
      seen.add(words.next(count), count);
      taken += count;
    }
    if (seen.open == ENDLESS && !gaps.fitted()) {
      words.next(1); // TestU01 draws one more word before it gives up.
    }
    Measurement result = judge(seen, taken);
    return List.of(() -> result);
  }

  private Measurement judge(Gaps seen, long taken) {
    String tooRare = text(
        "bits 2 to 9 are too rarely all zero: %,d times in %,d words, where about %,d were expected",
        seen.ended, taken, taken / MEAN_WORDS);
    if (seen.open == ENDLESS) {
      return new Measurement(
          "", 0, text("bits 2 to 9 were never all zero in %,d words in a row", ENDLESS));
    }
    if (seen.ended < gaps.count()) {
      return new Measurement("", 0, tooRare);
    }
    double[] chances = new double[LAST_CLASS + 1];
    double longer = 1;
    for (int length = 0; length < LAST_CLASS; length++) {
      chances[length] = longer / MEAN_WORDS;
      longer -= chances[length];
    }
    chances[LAST_CLASS] = longer;
    Measurement lengths = ClassCounts.judge(
        "",
        seen.counts,
        chances,
        gaps,
        "words whose bits 2 to 9 are all zero do not come at random intervals",
        "gaps of %s words");
    return taken > words() ? lengths.failing(tooRare) : lengths;
  }

  private static final class Gaps {
    final int[] counts = new int[LAST_CLASS + 1];
    int ended;

    /** The length so far of the gap that has not ended. */
    int open;

    void add(int[] words, int count) {
      int start = -open;
      for (int i = nextEnd(words, 0, count); i < count; i = nextEnd(words, start, count)) {
        counts[Math.min(i - start, LAST_CLASS)]++;
        ended++;
        start = i + 1;
      }
      open = count - start;
    }

    private static int nextEnd(int[] words, int from, int count) {
      for (int i = from; i < count; i++) {
        if ((words[i] & MASK) == 0) {
          return i;
        }
      }
      return count;
    }
  }
}
