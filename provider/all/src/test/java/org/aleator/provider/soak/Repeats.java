package org.aleator.provider.soak;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;

/**
 * Watches for a repeated 16-byte block in fixed memory. Every block is held against about the last
 * four million, and one in 4,096, chosen by its value, against about the last 17 billion.
 */
final class Repeats {
  private static final int SLOTS = 1 << 22;

  private final AtomicLongArray recent = new AtomicLongArray(SLOTS);
  private final AtomicLongArray lasting = new AtomicLongArray(SLOTS);
  private final LongAdder blocks = new LongAdder();

  /** Fails for a block seen before. The tables start with the block of zeros. */
  void check(byte[] output) {
    ByteBuffer bytes = ByteBuffer.wrap(output);
    while (bytes.hasRemaining()) {
      long first = bytes.getLong();
      long second = bytes.getLong();
      int slot = (int) first & (SLOTS - 1);
      if (recent.getAndSet(slot, second) == second
          || (first >>> 52 == 0 && lasting.getAndSet(slot, second) == second)) {
        throw new AssertionError(String.format("%016x%016x came twice", first, second));
      }
    }
    blocks.add(output.length / 16);
  }

  long blocks() {
    return blocks.sum();
  }
}
