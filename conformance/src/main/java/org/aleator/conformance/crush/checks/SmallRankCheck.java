package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Marsaglia's rank test on 60 × 60 matrices, whose rows are bits 2 to 11 of six words. */
public record SmallRankCheck(SampleSize matrices) implements CrushCheck {
  private static final int SIDE = 60;
  private static final int BITS = 10;
  private static final int ROW_WORDS = SIDE / BITS;

  @Override
  public String size() {
    return text("%,d matrices of %d x %2$d", matrices.count(), SIDE);
  }

  @Override
  public long words() {
    return (long) SIDE * ROW_WORDS * matrices.count();
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    int[] counts = new int[SIDE + 1];
    long[] rows = new long[SIDE];
    words.forGroups(matrices.count(), SIDE * ROW_WORDS, (block, start) -> {
      for (int row = 0; row < SIDE; row++) {
        long bits = 0;
        for (int i = 0; i < ROW_WORDS; i++) {
          bits = (bits << BITS) | ((block[start + ROW_WORDS * row + i] >>> 2) & ((1 << BITS) - 1));
        }
        rows[row] = bits;
      }
      counts[SIDE - BinaryRank.deficit(rows)]++;
    });
    double[] chances = new double[SIDE + 1];
    Arrays.setAll(chances, rank -> BinaryRank.chance(SIDE, SIDE - rank));
    return List.of(() -> ClassCounts.judge(
        "",
        counts,
        chances,
        matrices,
        "bits 2 to 11 of nearby words are tied by linear relations",
        "60 x 60 matrices of rank %s"));
  }
}
