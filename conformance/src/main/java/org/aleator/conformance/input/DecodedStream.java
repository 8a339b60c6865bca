package org.aleator.conformance.input;

import java.io.CharConversionException;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes that a decoder makes, a few bits at a time. Those before a flaw can still be read. */
abstract class DecodedStream extends BlockStream {
  private static final int BATCH = 4096;

  private byte[] made = new byte[64];
  private int next;
  private int filled;
  private long spare;
  private int spareBits;
  private boolean ended;
  private @Nullable CharConversionException flaw;

  /** Takes in a little more, and returns false at the end. */
  abstract boolean decodeMore() throws IOException;

  /** Adds the low 0 to 64 bits of a value, most significant first. */
  final void emit(long value, int bits) {
    if (bits > 32) {
      emit(value >>> 32, bits - 32);
      emit(value, 32);
      return;
    }
    spare = (spare << bits) | (value & ((1L << bits) - 1));
    for (spareBits += bits; spareBits >= 8; spareBits -= 8) {
      if (filled == made.length) {
        made = Arrays.copyOf(made, 2 * filled);
      }
      made[filled++] = (byte) (spare >> (spareBits - 8));
    }
  }

  final void emit(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      emit(bytes[i], 8);
    }
  }

  /** Returns how many bits follow the last whole byte. */
  final int spareBits() {
    return spareBits;
  }

  /** Returns those bits at the top of a byte, and forgets them. */
  final byte takeSpare() {
    byte top = (byte) (spare << (8 - spareBits));
    spareBits = 0;
    return top;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (next == filled) {
      next = 0;
      filled = 0;
      try {
        while (flaw == null && !ended && filled < Math.min(length, BATCH)) {
          ended = !decodeMore();
        }
      } catch (CharConversionException e) {
        flaw = e;
      }
      if (filled == 0 && flaw != null) {
        throw flaw;
      }
    }
    int count = Math.min(length, filled - next);
    System.arraycopy(made, next, into, offset, count);
    next += count;
    return count == 0 && length > 0 ? -1 : count;
  }
}
