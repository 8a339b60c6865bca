package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * The rank of one large binary matrix. If the bits are linear in a state that is shorter than a
 * row, the rank is at most the size of that state.
 *
 * @param side a multiple of 64
 */
public record LargeRankCheck(Part part, int side) implements CrushCheck {
  /** The bits that each 64-bit word adds to a row. */
  public enum Part {
    HIGH("high half", "the high halves", 32, 32),
    LOW("low half", "the low halves", 0, 32),
    /** The first bits of a reversed word. The fewer they are, the more words a row spans. */
    REVERSED("reversed bits", "the lowest 4 bits", 0, 4);

    private final String label;
    private final String subject;
    private final int lowestBit;
    private final int bits;

    Part(String label, String subject, int lowestBit, int bits) {
      this.label = label;
      this.subject = subject;
      this.lowestBit = lowestBit;
      this.bits = bits;
    }
  }

  /** A deficit this much greater than another is less likely by a factor of over 2^60. */
  private static final int TAIL_TERMS = 8;

  @Override
  public String size() {
    return text("1 matrix of %,d x %1$,d", side);
  }

  @Override
  public long words() {
    return 2L * side * side / part.bits;
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    long[][] rows = new long[side][];
    for (int i = 0; i < side; i++) {
      rows[i] = row(words.nextLongs(side / part.bits));
    }
    return List.of(() -> judge(BinaryRank.deficit(rows)));
  }

  /** The order of the columns does not change the rank, so no bits need to be turned round. */
  private long[] row(long[] words) {
    long[] row = new long[side / Long.SIZE];
    for (int i = 0; i < words.length; i++) {
      int column = i * part.bits;
      row[column / Long.SIZE] |=
          ((words[i] >>> part.lowestBit) & ((1L << part.bits) - 1)) << column;
    }
    return row;
  }

  private Measurement judge(int deficit) {
    double p = 0;
    for (int d = Math.min(side, deficit + TAIL_TERMS); d >= deficit; d--) {
      p += BinaryRank.chance(side, d);
    }
    return Measurement.oneSided(
        part.label,
        deficit == 0 ? 1 : p,
        text(
            "%s of 64-bit words are tied by linear relations: only %,d of %,d rows of their bits were"
                + " independent, where all but about 1 should be",
            part.subject, side - deficit, side));
  }
}
