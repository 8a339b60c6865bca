package org.aleator.generators;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Arithmetic on unsigned words, and on long numbers made of them. */
final class Unsigned {
  private Unsigned() {}

  /** Returns 1 if {@code a + b} overflows, and otherwise 0. */
  static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  /** Returns the number with these words, the highest first. */
  static BigInteger join(long... words) {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
    bytes.asLongBuffer().put(words);
    return new BigInteger(1, bytes.array());
  }

  /** Returns a 64-bit word of a number, counting from the lowest. */
  static long word(BigInteger number, int index) {
    return number.shiftRight(index * Long.SIZE).longValue();
  }

  /** Cuts a number into 32-bit words, the lowest first. Zero has one word. */
  static int[] cut(BigInteger number) {
    byte[] bytes = number.toByteArray();
    int[] words = new int[Math.max(1, (number.bitLength() + 31) / 32)];
    for (int i = 0; i < Math.min(bytes.length, words.length * 4); i++) {
      words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xff) << (i % 4 * 8);
    }
    return words;
  }

  /** Widens 32-bit words without their sign. */
  static long[] widen(int... words) {
    long[] wide = new long[words.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = Integer.toUnsignedLong(words[i]);
    }
    return wide;
  }
}
