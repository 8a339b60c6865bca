package org.aleator.conformance.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Unpacks every member of a gzip stream, up to a limit. */
final class GzipStream extends BlockStream {
  /** The most that a capture may unpack to. It bounds time; memory does not grow. */
  static final long MOST_BYTES = 1L << 32;

  /** RFC 1952: the magic, deflate, no reserved flag, a time, a known level and a known system. */
  private static final Pattern HEADER = Pattern.compile("1f8b08[01].{9}0[024](0.|1[0-3]|ff)");

  private final InputStream packed;
  private final long mostBytes;
  private @Nullable InputStream unpacked;
  private long count;

  GzipStream(InputStream source, long mostBytes) {
    this.mostBytes = mostBytes;
    packed = new BlockStream() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return source.read(into, offset, length);
      }

      /** The JDK looks for a further member only if bytes are said to be waiting. */
      @Override
      public int available() {
        return 1;
      }
    };
  }

  static boolean starts(byte[] head) {
    return HEADER
        .matcher(HexFormat.of().formatHex(head, 0, Math.min(10, head.length)))
        .matches();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read;
    try {
      unpacked = unpacked == null ? new GZIPInputStream(packed, 1 << 16) : unpacked;
      read = unpacked.read(into, offset, length);
    } catch (ZipException | EOFException e) {
      throw Unreadable.because("the gzip data is damaged or cut short; copy or pack it again");
    }
    count += Math.max(0, read);
    if (count > mostBytes) {
      throw Unreadable.because(String.format(
          Locale.ROOT,
          "the gzip data unpacks to more than %,d bytes, the limit; pipe it in from gzip -dc",
          mostBytes));
    }
    return read;
  }

  /** Frees the inflater, and leaves the source open. */
  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      unpacked.close();
    }
  }
}
