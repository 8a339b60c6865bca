package org.aleator.gpu;

/** The normal values of each pair of paths and frequency. The kernels draw the same ones. */
final class PhiloxNormals {
  private PhiloxNormals() {}

  /** Stores a complex value, whose two parts are independent normals of the given deviation. */
  static void draw(long seed, long pair, int frequency, double deviation, double[] into, int at) {
    int[] words = {frequency, 0, (int) pair, (int) (pair >>> 32)};
    philox(words, (int) seed, (int) (seed >>> 32));
    // Box and Muller's transform. Half a turn is made by a change of sign: with the rounded π, the
    // circle would have a gap, and every value the same bias, which a long transform adds up.
    long turn = joined(words[3], words[2]);
    long reduced = (turn << 1) >> 1;
    double radius = (reduced == turn ? deviation : -deviation) * radius(joined(words[1], words[0]));
    double angle = Math.PI * 0x1p-63 * (double) reduced;
    into[at] = radius * StrictMath.cos(angle);
    into[at + 1] = radius * StrictMath.sin(angle);
  }

  /**
   * Replaces a counter by its four random words: Philox4x32-10, of Salmon, Moraes, Dror and Shaw
   * (2011), "Parallel random numbers: as easy as 1, 2, 3".
   */
  static void philox(int[] words, int key0, int key1) {
    for (int round = 0; round < 10; round++) {
      long first = 0xD2511F53L * Integer.toUnsignedLong(words[0]);
      long second = 0xCD9E8D57L * Integer.toUnsignedLong(words[2]);
      words[0] = (int) (second >>> 32) ^ words[1] ^ (key0 + round * 0x9E3779B9);
      words[1] = (int) second;
      words[2] = (int) (first >>> 32) ^ words[3] ^ (key1 + round * 0xBB67AE85);
      words[3] = (int) first;
    }
  }

  /** Returns √(-2 ln u), where u = (bits + ½) / 2^64 for unsigned bits. It is at most 9.5. */
  static double radius(long bits) {
    double distance = ((double) (bits < 0 ? ~bits : bits) + 0.5) * 0x1p-64;
    return Math.sqrt(-2 * (bits < 0 ? StrictMath.log1p(-distance) : StrictMath.log(distance)));
  }

  private static long joined(int high, int low) {
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }
}
