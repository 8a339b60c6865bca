package org.aleator.series;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A stream that is refused once it passes the size limit. Closing it leaves its source open. */
class LimitedInput extends InputStream {
  static final int MOST_BYTES = 1 << 30;

  private final InputStream source;
  private long count;

  LimitedInput(InputStream source) {
    this.source = source;
  }

  /** Unpacks every member of a gzip stream, up to the limit. */
  static InputStream gunzipping(InputStream packed) throws IOException {
    GZIPInputStream gzip;
    try {
      gzip = new GZIPInputStream(
          new LimitedInput(packed) {
            /**
             * Some JDKs look for a further member only if bytes are waiting, and a pipe may lag.
             */
            @Override
            public int available() {
              return 1;
            }
          },
          1 << 16);
    } catch (EOFException | ZipException e) {
      throw damaged();
    }
    return new LimitedInput(gzip) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        try {
          return super.read(into, offset, length);
        } catch (EOFException | ZipException e) {
          throw damaged();
        }
      }

      @Override
      public void close() throws IOException {
        gzip.close();
      }
    };
  }

  static void check(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new SeriesFormatException(
          "the file, or what it unpacks to, is over the limit of 1 GiB; save only the"
              + " column that you need");
    }
  }

  private static SeriesFormatException damaged() {
    return new SeriesFormatException(
        "the gzip file is damaged or cut short; download or copy it again");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = source.read(into, offset, length);
    count += Math.max(0, read);
    check(count);
    return read;
  }
}
