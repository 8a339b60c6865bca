package org.aleator.generators.foreign;

/**
 * The bounded integers of one NumPy call. Narrow types cut 32 bits into pieces, the lowest first,
 * and the pieces left over at the end of the call are lost.
 */
final class NumPyIntegers {
  private final NumPyBits bits;

  /** The highest value, unsigned. The lowest is 0. */
  private final long span;

  private final int width;
  private final long allOnes;
  private long pieces;
  private int bitsLeft;

  NumPyIntegers(NumPyBits bits, long span, IntegerDtype dtype) {
    this.bits = bits;
    this.span = span;
    width = span >>> 32 == 0 ? Math.min(dtype.bits(), Integer.SIZE) : Long.SIZE;
    allOnes = -1L >>> (Long.SIZE - width);
  }

  /** Multiplies and rejects (Lemire, 2019, Fast random integer generation in an interval). */
  long multiplied() {
    if (span == 0 || span == allOnes) {
      return masked();
    }
    long count = span + 1;
    long word;
    do {
      word = nextWord();
    } while (isSurplus(word * count & allOnes, count));
    return width < Long.SIZE
        ? (word * count) >>> width
        : Math.multiplyHigh(word, count) + (word >> 63 & count) + (count >> 63 & word);
  }

  /** Keeps the bits that the span needs, and rejects values above it. */
  long masked() {
    if (span == 0) {
      return 0;
    }
    long mask = -1L >>> Long.numberOfLeadingZeros(span);
    long value;
    do {
      value = nextWord() & mask;
    } while (Long.compareUnsigned(value, span) > 0);
    return value;
  }

  /** The first comparison only spares most calls the division. */
  private boolean isSurplus(long fraction, long count) {
    return Long.compareUnsigned(fraction, count) < 0
        && Long.compareUnsigned(fraction, Long.remainderUnsigned(allOnes - span, count)) < 0;
  }

  private long nextWord() {
    if (width == Long.SIZE) {
      return bits.next64();
    }
    if (bitsLeft == 0) {
      pieces = bits.next32();
      bitsLeft = Integer.SIZE;
    }
    long piece = pieces & allOnes;
    pieces >>>= width;
    bitsLeft -= width;
    return piece;
  }
}
