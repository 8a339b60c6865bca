package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.io.InputStream;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A capture with its packing and notation taken off.
 *
 * @param bytes what it holds
 * @param description how it is read, such as {@code hex text in UTF-16LE}
 * @param words how the bytes make numbers, or null if the capture does not say
 * @param warning a doubt about the reading, or null
 */
record Capture(
    InputStream bytes,
    Encoding encoding,
    String description,
    @Nullable Words words,
    @Nullable String warning) {

  /**
   * Numbers of one size that follow each other.
   *
   * @param bytes the size of each, 1 to 8
   * @param width how many of its bits count, or zero if the range of the values must tell
   * @param written whether they were text, and so have no stored bytes of their own
   */
  record Words(int bytes, ByteOrder order, boolean signed, int width, boolean written) {
    long at(byte[] data, int offset) {
      long value = 0;
      for (int i = 0; i < bytes; i++) {
        value = (value << 8) | (data[offset + (order == BIG_ENDIAN ? i : bytes - 1 - i)] & 0xff);
      }
      return signed ? value << (64 - 8 * bytes) >> (64 - 8 * bytes) : value;
    }
  }

  static Capture of(InputStream bytes, Encoding encoding) {
    return new Capture(bytes, encoding, encoding.title, null, null);
  }

  Capture describedAs(String text) {
    return new Capture(bytes, encoding, text, words, warning);
  }

  Capture withWarning(String text) {
    return new Capture(bytes, encoding, description, words, text);
  }
}
