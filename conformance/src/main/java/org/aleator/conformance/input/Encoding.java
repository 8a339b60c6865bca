package org.aleator.conformance.input;

/**
 * How data is written down.
 *
 * <pre>{@code
 * Input input = Input.of(Path.of("digits.txt"), Encoding.HEX);
 * }</pre>
 */
public enum Encoding {
  /** Bytes as they are, the most significant bit of each first. */
  RAW("raw bytes", 8),
  /** The characters 0 and 1. */
  BITS("ASCII bits", 1),
  /** Two hexadecimal digits a byte, with or without {@code 0x}. */
  HEX("hex text", 4),
  /** Base64, in the usual or the URL-safe alphabet. */
  BASE64("base64 text", 6),
  /** Separate whole numbers in decimal. */
  DECIMAL("decimal numbers", 0),
  /** Separate whole numbers in octal. */
  OCTAL("octal numbers", 0),
  /** Separate whole numbers in binary, with {@code 0b} or without their leading zeros. */
  BINARY_NUMBERS("binary numbers", 0),
  /** Lines that start with an offset, as xxd, hexdump and od write them. */
  DUMP("a dump with offsets", 0),
  /** Intel HEX. */
  INTEL_HEX("Intel HEX", 0),
  /** Motorola S-records. */
  S_RECORDS("S-records", 0),
  /** A NumPy array of integers or booleans. */
  NPY("a NumPy array", 0),
  /** WAV audio with integer samples. */
  WAV("WAV audio", 0);

  private static final String BASE64_DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  final String title;

  /** Zero where digits do not simply run on. */
  final int bitsPerDigit;

  Encoding(String title, int bitsPerDigit) {
    this.title = title;
    this.bitsPerDigit = bitsPerDigit;
  }

  /** Returns whether it is a way to write digits, which text does not always show by itself. */
  boolean isNotation() {
    return switch (this) {
      case BITS, HEX, BASE64, DECIMAL, OCTAL, BINARY_NUMBERS -> true;
      case RAW, DUMP, INTEL_HEX, S_RECORDS, NPY, WAV -> false;
    };
  }

  /** Returns the value of a character of text, or -1 if it is no digit. */
  int digit(int character) {
    if (this == BASE64) {
      return BASE64_DIGITS.indexOf(character == '-' ? '+' : character == '_' ? '/' : character);
    }
    return character < 128 ? Character.digit(character, 1 << bitsPerDigit) : -1;
  }

  /** Returns whether a character may stand between digits. */
  boolean separates(int character) {
    // Joining files leaves byte-order marks in the middle, and web pages give no-break spaces.
    return " \t\r\n\f\u00a0\ufeff".indexOf(character) >= 0
        || (this != BASE64 && ",;:".indexOf(character) >= 0);
  }
}
