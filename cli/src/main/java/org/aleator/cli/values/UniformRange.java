package org.aleator.cli.values;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.random.RandomGenerator;

/** The whole numbers from {@code least} to {@code most}, both included, all equally likely. */
record UniformRange(BigInteger least, BigInteger most) {
  BigInteger count() {
    return most.subtract(least).add(BigInteger.ONE);
  }

  /** Takes the top bits of whole words, and draws again when they fall past the end. */
  BigInteger draw(RandomGenerator random) {
    BigInteger span = most.subtract(least);
    int words = (span.bitLength() + Long.SIZE - 1) / Long.SIZE;
    ByteBuffer buffer = ByteBuffer.allocate(words * Long.BYTES);
    BigInteger offset;
    do {
      for (int word = 0; word < words; word++) {
        buffer.putLong(word * Long.BYTES, random.nextLong());
      }
      offset = new BigInteger(1, buffer.array()).shiftRight(words * Long.SIZE - span.bitLength());
    } while (offset.compareTo(span) > 0);
    return least.add(offset);
  }
}
