package org.aleator.provider.pool;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.provider.drbg.Drbg;
import org.jspecify.annotations.Nullable;

/** A DRBG and its buffered output. Only the thread that has locked a lane may call the rest. */
final class Lane {
  /** The lock stands amid unused elements, which give it a cache line of its own. */
  private static final int LOCK = 16;

  private final AtomicIntegerArray lock = new AtomicIntegerArray(2 * LOCK);
  private final AtomicLong generated;
  private long epoch = -1;
  private long demand;
  private @Nullable Buffer buffer;
  private @Nullable Drbg drbg;

  /** Makes a lane that adds the bytes it generates to a shared count. */
  Lane(AtomicLong generated) {
    this.generated = generated;
  }

  boolean tryLock() {
    return lock.compareAndSet(LOCK, 0, 1);
  }

  void unlock() {
    lock.setRelease(LOCK, 0);
  }

  /** Moves bytes out of the buffer, if it holds enough from this epoch. */
  boolean take(byte[] output, long currentEpoch) {
    return epoch == currentEpoch && buffer != null && buffer.take(output);
  }

  /** Drops the buffered output and reseeds from the root, unless done already in this epoch. */
  void enter(long currentEpoch, Root root) {
    if (epoch != currentEpoch || drbg == null) {
      wipe();
      drbg = root.seed(drbg);
      epoch = currentEpoch;
      demand = 0;
    }
  }

  /** Returns how much has been generated in this epoch, up to a buffer's capacity. */
  int demand() {
    return (int) Math.min(demand, Buffer.CAPACITY);
  }

  /** Replaces the buffered output, and takes from it. */
  boolean refillAndTake(byte[] output) {
    Buffer own = buffer == null ? new Buffer() : buffer;
    buffer = own;
    own.refill(this);
    return own.take(output);
  }

  /** Serves one request straight from the DRBG. */
  void generate(byte[] output, int offset, int length, byte[] additionalInput) {
    Drbg working = drbg;
    if (working == null) {
      throw new IllegalStateException("the lane has not been seeded");
    }
    // An error halfway, such as a stack overflow, must not leave a half-updated state in use.
    drbg = null;
    working.generate(output, offset, length, additionalInput);
    drbg = working;
    demand += length;
    generated.addAndGet(length);
  }

  /** Overwrites the output that has not been served. */
  void wipe() {
    if (buffer != null) {
      buffer.empty();
    }
  }
}
