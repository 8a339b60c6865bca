package org.aleator.generators.foreign;

import org.aleator.generators.Mt19937;

/** R's uniform values and indexes, from which it makes everything else. */
final class RUniforms {
  /** R gives this for an output of 0: half of its 16-digit value of 1 / (2^32 - 1). */
  private static final double SMALLEST = 2.328306437080797e-10 / 2;

  private static final int CHUNK_BITS = 16;

  private final Mt19937 twister;

  RUniforms(Mt19937 twister) {
    this.twister = twister;
  }

  /** Returns a double in (0, 1) with 32 random bits. */
  double next() {
    return Math.max(SMALLEST, Integer.toUnsignedLong(twister.nextInt()) * 0x1p-32);
  }

  /** Joins the top halves of outputs, keeps the bits that n needs, and rejects n and above. */
  long below(long n) {
    int bits = bitsFor(n);
    long value;
    do {
      value = 0;
      for (int chunk = 0; chunk <= bits / CHUNK_BITS; chunk++) {
        value = value << CHUNK_BITS | twister.nextInt() >>> CHUNK_BITS;
      }
      value &= (1L << bits) - 1;
    } while (value >= n);
    return value;
  }

  /**
   * Returns the ceiling of log2(n) as R finds it, in doubles. That is one too few just above 2^49,
   * 2^50 and 2^51, where the logarithm rounds to a whole number.
   */
  private static int bitsFor(long n) {
    int floor = Long.SIZE - 1 - Long.numberOfLeadingZeros(n);
    double excess = Math.scalb((double) n, -floor) - 1;
    return floor + excess / 0.6931471805599453 > floor ? floor + 1 : floor;
  }
}
