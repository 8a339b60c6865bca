package org.aleator.conformance.input;

/**
 * How the digits of a text make data.
 *
 * @param radix the radix of its separate numbers, or zero if the digits simply run on
 * @param width the bits of each number, or zero if their range must tell
 */
record Notation(Encoding encoding, int radix, int width) {
  static Notation digits(Encoding encoding) {
    return new Notation(encoding, 0, 0);
  }

  Notation withWidth(int bits) {
    return new Notation(encoding, radix, bits);
  }

  String title() {
    return radix == 16 ? "hex numbers" : encoding.title;
  }
}
