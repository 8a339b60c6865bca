package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The form of the lines of a dump by xxd, hexdump or od.
 *
 * @param firstLine where it starts, counting from 0
 * @param lineBytes how many bytes a full line holds
 * @param wordBytes the size of each number, or zero for hex, whose digits tell
 * @param dataWidth the characters from the end of the offset to the end of a full line's numbers
 */
record DumpLayout(
    int firstLine,
    int offsetRadix,
    int lineBytes,
    int radix,
    int wordBytes,
    ByteOrder order,
    int dataWidth) {
  /** An offset, at the start of a line. */
  static final Pattern OFFSET = Pattern.compile("[ \\t]*+(?:0x)?(\\p{XDigit}{4,16}+)(:|(?=\\s)|$)");

  static final Pattern WORD = Pattern.compile("\\S++");

  DumpLayout withOrder(ByteOrder other) {
    return new DumpLayout(firstLine, offsetRadix, lineBytes, radix, wordBytes, other, dataWidth);
  }

  String description() {
    String name = radix == 16 ? "hex" : radix == 10 ? "decimal" : radix == 8 ? "octal" : "binary";
    return "a dump with offsets, in " + name
        + (order == LITTLE_ENDIAN ? " little-endian words" : "");
  }

  /**
   * Returns the bytes of what follows a line's offset.
   *
   * @throws NumberFormatException if they are not in this form
   */
  byte[] bytes(String rest) {
    if ((rest.length() > dataWidth && !Character.isWhitespace(rest.charAt(dataWidth)))
        || characters(rest).length() > lineBytes + 2) {
      throw new NumberFormatException();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher words = WORD.matcher(rest).region(0, Math.min(dataWidth, rest.length()));
    while (words.find()) {
      byte[] word = word(words.group());
      for (int i = 0; i < word.length; i++) {
        bytes.write(word[order == BIG_ENDIAN ? i : word.length - 1 - i]);
      }
    }
    return bytes.toByteArray();
  }

  /** Returns the column that shows the bytes as characters, which may be empty. */
  String characters(String rest) {
    return rest.substring(Math.min(dataWidth, rest.length())).strip();
  }

  private byte[] word(String digits) {
    if (radix == 16) {
      if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw new NumberFormatException();
      }
      return HexFormat.of().parseHex(digits);
    }
    int bits = 8 * wordBytes;
    boolean negative = radix == 10 && digits.startsWith("-");
    long value = negative ? Long.parseLong(digits) : Long.parseUnsignedLong(digits, radix);
    if (!SamplePacker.fits(value, bits)
        || (radix != 10 && digits.length() != (radix == 8 ? (bits + 2) / 3 : bits))) {
      throw new NumberFormatException();
    }
    return Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(value).array(), 8 - wordBytes, 8);
  }
}
