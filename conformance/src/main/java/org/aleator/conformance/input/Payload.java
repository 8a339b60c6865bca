package org.aleator.conformance.input;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The stretch of a container that its header gives to the data. */
final class Payload extends BlockStream {
  private final InputStream source;
  private final String format;
  private final boolean last;
  private long left;

  /** If it is {@code last}, nothing may follow it. */
  Payload(InputStream source, long bytes, String format, boolean last) {
    this.source = source;
    this.left = bytes;
    this.format = format;
    this.last = last;
  }

  /** Reads a part of a header. */
  static ByteBuffer header(InputStream source, int bytes, String format) throws IOException {
    return ByteBuffer.wrap(new Payload(source, bytes, format, false).readNBytes(bytes))
        .order(LITTLE_ENDIAN);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (left == 0) {
      if (last && source.read() >= 0) {
        throw Unreadable.because(
            "the " + format + " file goes on after its array; save one array to a file");
      }
      return -1;
    }
    int read = source.read(into, offset, (int) Math.min(length, left));
    if (read < 0) {
      throw Unreadable.because(
          "the " + format + " file is shorter than its header says; copy or save it again");
    }
    left -= read;
    return read;
  }
}
