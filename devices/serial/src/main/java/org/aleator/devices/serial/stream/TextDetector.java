package org.aleator.devices.serial.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;

/**
 * Tells text from raw bytes. Digits and log lines vary enough to pass the SP 800-90B tests, however
 * predictable they are.
 */
final class TextDetector {
  /** The control characters of text: line ends, tabs, colours, and the zeros of UTF-16. */
  private static final String LAYOUT = "\n\r\t\033\0";

  private static final char MALFORMED = 0xfffd;

  private TextDetector() {}

  /**
   * Returns whether, read as UTF-8, at most one byte in 16 is malformed or an odd control. Of
   * uniform bytes about half are.
   */
  static boolean isText(byte[] samples) {
    CharBuffer decoded = UTF_8.decode(ByteBuffer.wrap(samples));
    long odd = decoded
        .chars()
        .filter(c -> c == MALFORMED || (Character.isISOControl(c) && LAYOUT.indexOf(c) < 0))
        .count();
    Arrays.fill(decoded.array(), '\0');
    return odd <= samples.length / 16;
  }
}
