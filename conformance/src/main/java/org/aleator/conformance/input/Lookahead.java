package org.aleator.conformance.input;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes can be looked at. A flaw among them waits until it is reached. */
final class Lookahead extends BlockStream {
  private final InputStream source;
  private final byte[] head;
  private @Nullable CharConversionException flaw;
  private int next;

  Lookahead(InputStream source, int bytes) throws IOException {
    this.source = source;
    byte[] start = new byte[bytes];
    int filled = 0;
    try {
      for (int read; filled < bytes && (read = source.read(start, filled, bytes - filled)) >= 0; ) {
        filled += read;
      }
    } catch (CharConversionException e) {
      flaw = e;
    }
    head = Arrays.copyOf(start, filled);
  }

  byte[] head() {
    return head;
  }

  /** Throws the flaw that cut the head short, if one did. */
  void checkHead() throws CharConversionException {
    if (flaw != null) {
      throw flaw;
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (next == head.length) {
      checkHead();
      return source.read(into, offset, length);
    }
    int count = Math.min(length, head.length - next);
    System.arraycopy(head, next, into, offset, count);
    next += count;
    return count;
  }
}
