package org.aleator.provider.pool;

import java.util.concurrent.atomic.AtomicLong;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.time.Scheduler;
import org.jspecify.annotations.Nullable;

/** A DRBG and its buffered output. Only a thread that holds a lane's monitor may call it. */
final class Lane {
  private static final long NO_EPOCH = -1;

  /** Advice to other threads, which read it without the monitor. Nothing relies on it. */
  boolean inUse;

  private final Root root;
  private final @Nullable Scheduler cloneCheck;
  private final AtomicLong generated;
  private long epoch = NO_EPOCH;
  private long demand;
  private @Nullable Buffer buffer;

  /** Null if there is no check for clones. */
  private @Nullable Freshness freshness;

  /**
   * Null while it is being changed, so that an error halfway leaves no half-changed state in use.
   */
  private @Nullable Drbg drbg;

  /** Makes a lane that adds the bytes it generates to a shared count. */
  Lane(Root root, @Nullable Scheduler cloneCheck, AtomicLong generated) {
    this.root = root;
    this.cloneCheck = cloneCheck;
    this.generated = generated;
  }

  /** Moves bytes out of the buffer, if it holds enough that are fresh and from this epoch. */
  boolean take(byte[] output, long currentEpoch) {
    return epoch == currentEpoch
        && buffer != null
        && (freshness == null || freshness.holds())
        && buffer.take(output);
  }

  /** Drops the buffered output and reseeds, unless the seed is fresh and from this epoch. */
  void enter(long currentEpoch) {
    if (epoch != currentEpoch
        || drbg == null
        || (freshness != null && !freshness.holdsOnBothClocks())) {
      epoch = NO_EPOCH;
      wipe();
      demand = 0;
      freshness = cloneCheck == null ? null : new Freshness(cloneCheck);
      Drbg working = drbg;
      drbg = null;
      drbg = root.seed(working);
      epoch = currentEpoch;
    }
  }

  /** Returns how long what it generates now may be served. */
  @Nullable
  Freshness freshness() {
    return freshness;
  }

  /** Returns how much has been generated since the reseed, up to a buffer's capacity. */
  int demand() {
    return (int) Math.min(demand, Buffer.CAPACITY);
  }

  /** Takes from the buffer of a lane that has just been entered, refilling it if it must. */
  boolean refillAndTake(byte[] output) {
    Buffer own = buffer == null ? new Buffer() : buffer;
    buffer = own;
    if (own.take(output)) {
      return true;
    }
    own.refill(this);
    return own.take(output);
  }

  /** Serves one request straight from the DRBG. */
  void generate(byte[] output, int offset, int length, byte[] additionalInput) {
    Drbg working = drbg;
    if (working == null) {
      throw new IllegalStateException("the lane has not been seeded");
    }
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
