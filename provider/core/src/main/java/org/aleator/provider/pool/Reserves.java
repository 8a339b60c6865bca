package org.aleator.provider.pool;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of buffers that busy threads have to themselves until the epoch ends. Even a free
 * lock costs more than the rest of a small request, and these need none.
 *
 * <p>Another thread may wipe a reserve while its owner reads it, but only after revoking it. The
 * owner therefore copies first and checks afterwards, as in an optimistic read of a
 * {@link java.util.concurrent.locks.StampedLock}, and so never serves a wiped byte.
 */
public final class Reserves {
  /** Has nothing for any thread. */
  public static final Reserves NONE = new Reserves(() -> 0);

  /** A power of two. Threads whose slot is taken are served from the lanes' buffers. */
  private static final int SLOTS = 128;

  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Reserve[].class);

  private static final class Reserve extends Buffer {
    final Thread owner = Thread.currentThread();
    final long epoch;
    volatile boolean revoked;

    Reserve(long epoch) {
      this.epoch = epoch;
    }

    @SuppressWarnings("ReferenceEquality") // A subclass of Thread can override equals and getId.
    boolean isOwn() {
      return owner == Thread.currentThread();
    }

    boolean takeUnlessRevoked(byte[] output) {
      boolean taken = take(output);
      VarHandle.acquireFence();
      return taken && !revoked;
    }
  }

  private final @Nullable Reserve[] slots = new Reserve[SLOTS];
  private final LongSupplier epoch;

  Reserves(LongSupplier epoch) {
    this.epoch = epoch;
  }

  private static int slot() {
    return (int) Thread.currentThread().getId() & (SLOTS - 1);
  }

  /** Fills {@code output} from this thread's reserve. After false, its contents are worthless. */
  public boolean take(byte[] output) {
    Reserve reserve = slots[slot()];
    return reserve != null && reserve.isOwn() && reserve.takeUnlessRevoked(output);
  }

  /** Returns whether this thread has a reserve. */
  boolean isHeld() {
    Reserve reserve = slots[slot()];
    return reserve != null && reserve.isOwn();
  }

  /**
   * Fills this thread's reserve from a locked lane of the given epoch, claiming one if its slot is
   * free, and takes from it.
   */
  boolean refillAndTake(Lane lane, long laneEpoch, byte[] output) {
    int slot = slot();
    Reserve reserve = (Reserve) SLOT.getVolatile(slots, slot);
    if (reserve == null) {
      reserve = new Reserve(laneEpoch);
      if (!SLOT.compareAndSet(slots, slot, (Reserve) null, reserve)) {
        return false;
      }
    } else if (!reserve.isOwn()) {
      return false;
    }
    boolean taken = false;
    try {
      reserve.refill(lane);
      // If the epoch has ended, its sweep may have come before the claim or the refill.
      taken = reserve.takeUnlessRevoked(output) && reserve.epoch == epoch.getAsLong();
      return taken;
    } finally {
      if (!taken) {
        drop(slot, reserve);
      }
    }
  }

  /** Revokes, wipes and frees every reserve, after a new epoch has begun. */
  void dropAll() {
    for (int slot = 0; slot < SLOTS; slot++) {
      Reserve reserve = (Reserve) SLOT.getVolatile(slots, slot);
      if (reserve != null) {
        drop(slot, reserve);
      }
    }
  }

  private void drop(int slot, Reserve reserve) {
    reserve.revoked = true;
    VarHandle.storeStoreFence();
    reserve.overwrite();
    SLOT.compareAndSet(slots, slot, reserve, (Reserve) null);
  }
}
