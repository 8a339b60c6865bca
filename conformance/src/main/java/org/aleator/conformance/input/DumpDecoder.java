package org.aleator.conformance.input;

import java.io.CharConversionException;
import java.io.IOException;
import java.util.regex.Matcher;

/** Reads the bytes of a dump, and checks every offset. A line * repeats the one before it. */
final class DumpDecoder extends DecodedStream {
  static final String BARE_STAR =
      "is a *, which hides repeated lines, and no offset says how many; make the dump again with -v";

  private final TextCursor text;
  private final DumpLayout form;

  /** The last line, held back because a closing offset may show that its end is padding. */
  private byte[] held = new byte[0];

  private long heldOffset = -1;
  private boolean starred;
  private boolean closed;
  private long repeatedBytes;

  /** What is ready to be given out: so many bytes of this line, over and over. */
  private byte[] ready = new byte[0];

  private long readyBytes;

  DumpDecoder(TextCursor text, DumpLayout form) {
    this.text = text;
    this.form = form;
  }

  /** Returns a line's offset, or -1 if it has none. */
  static long offset(String line, int radix) {
    Matcher offset = DumpLayout.OFFSET.matcher(line);
    try {
      return offset.lookingAt() ? Long.parseLong(offset.group(1), radix) : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  @Override
  boolean decodeMore() throws IOException {
    if (readyBytes > 0) {
      int count = (int) Math.min(readyBytes, ready.length);
      emit(ready, 0, count);
      readyBytes -= count;
      return true;
    }
    if (takeLine()) {
      return true;
    }
    if (starred) {
      throw Unreadable.atLine("a dump", text.line(), BARE_STAR);
    }
    emit(held, 0, held.length);
    return false;
  }

  /** Checks the next line and releases the one before it. Returns false at the end. */
  boolean takeLine() throws IOException {
    String line = text.nextFilledLine();
    if (line == null) {
      return false;
    }
    if (line.strip().equals("*") && held.length == form.lineBytes()) {
      starred = true;
      return true;
    }
    long offset = offset(line, form.offsetRadix());
    if (offset < 0 || closed) {
      throw flaw(closed ? "comes after its end" : "has no offset");
    }
    byte[] bytes;
    try {
      bytes = form.bytes(DumpLayout.OFFSET.matcher(line).replaceFirst(""));
    } catch (NumberFormatException e) {
      throw flaw("is not like the first");
    }
    closed = bytes.length == 0;
    release(heldOffset < 0 ? 0 : offset - heldOffset);
    held = bytes;
    heldOffset = offset;
    return true;
  }

  private void release(long bytes) throws CharConversionException {
    boolean follows = starred
        ? bytes > held.length && (closed || bytes % held.length == 0)
        : bytes == held.length
            || (closed && bytes > Math.max(0, held.length - 8) && bytes < held.length);
    if (!follows) {
      throw flaw("has an offset that does not follow from the line before it");
    }
    if (starred && bytes > GzipStream.MOST_BYTES - repeatedBytes) {
      throw Unreadable.atLine(
          "a dump",
          text.line(),
          "expands the repeated lines past the limit of 4 GiB; judge the binary file");
    }
    repeatedBytes += starred ? bytes : 0;
    starred = false;
    ready = held;
    readyBytes = bytes;
  }

  private CharConversionException flaw(String problem) {
    return Unreadable.atLine(
        "a dump", text.line(), problem + "; fix that line, or make the dump again");
  }
}
