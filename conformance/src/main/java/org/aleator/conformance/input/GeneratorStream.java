package org.aleator.conformance.input;

import java.util.random.RandomGenerator;

/** A generator's bytes. They are drawn in whole words, so the size of a read changes nothing. */
final class GeneratorStream extends BlockStream {
  private final RandomGenerator generator;
  private final byte[] block = new byte[4096];
  private int next = block.length;

  GeneratorStream(RandomGenerator generator) {
    this.generator = generator;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (next == block.length) {
      generator.nextBytes(block);
      next = 0;
    }
    int count = Math.min(length, block.length - next);
    System.arraycopy(block, next, into, offset, count);
    next += count;
    return count;
  }
}
