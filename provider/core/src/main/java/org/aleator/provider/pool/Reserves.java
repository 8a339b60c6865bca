package org.aleator.provider.pool;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of buffers that busy threads have to themselves until the epoch ends. Even a free
 * lock costs more than the rest of a small request, and these need none. No thread ever waits here.
 *
 * <p>Another thread may wipe a reserve while its owner reads it, but only after revoking it. The
 * owner therefore copies first and checks afterwards, as in an optimistic read of a
 * {@link java.util.concurrent.locks.StampedLock}, and so never serves a wiped byte.
 */
public final class Reserves {
  /** Has nothing for any thread. */
  public static final Reserves NONE = new Reserves(new AtomicLong());

  /** A power of two. Threads whose slot is taken are served from the lanes' buffers. */
  private static final int SLOTS = 128;

  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Reserve[].class);

  private static final class Reserve extends Buffer {
    final Thread owner = Thread.currentThread();

    /** The owner again if there is no check for clones, so that one comparison settles both. */
    final @Nullable Thread uncheckedOwner;

    final long epoch;
    volatile boolean revoked;

    /** That of the lane which filled it. Only the owner uses it. */
    @Nullable
    Freshness freshness;

    Reserve(long epoch, boolean checked) {
      uncheckedOwner = checked ? null : owner;
      this.epoch = epoch;
    }

    @SuppressWarnings("ReferenceEquality") // A subclass of Thread can override equals and getId.
    boolean isOwn() {
      return owner == Thread.currentThread();
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOwnAndFresh() {
      return uncheckedOwner == Thread.currentThread()
          || (isOwn() && freshness != null && freshness.holds());
    }

    boolean takeUnlessRevoked(byte[] output) {
      boolean taken = take(output);
      VarHandle.acquireFence();
      return taken && !revoked;
    }
  }

  private final @Nullable Reserve[] slots = new Reserve[SLOTS];
  private final AtomicLong epoch;

  Reserves(AtomicLong epoch) {
    this.epoch = epoch;
  }

  private static int slot() {
    return (int) Thread.currentThread().getId() & (SLOTS - 1);
  }

  /** Fills {@code output} from this thread's reserve. After false, its contents are worthless. */
  public boolean take(byte[] output) {
    Reserve reserve = slots[slot()];
    return reserve != null && reserve.isOwnAndFresh() && reserve.takeUnlessRevoked(output);
  }

  /** Returns whether this thread has a reserve. */
  boolean isHeld() {
    Reserve reserve = slots[slot()];
    return reserve != null && reserve.isOwn();
  }

  /**
   * Fills this thread's reserve from a lane that it has entered in the given epoch, claiming one if
   * its slot is free, and takes from it.
   */
  boolean refillAndTake(Lane lane, long laneEpoch, byte[] output) {
    int slot = slot();
    Freshness freshness = lane.freshness();
    Reserve reserve = (Reserve) SLOT.getVolatile(slots, slot);
    if (reserve == null) {
      reserve = new Reserve(laneEpoch, /* checked= */ freshness != null);
      if (!SLOT.compareAndSet(slots, slot, (Reserve) null, reserve)) {
        return false;
      }
    } else if (!reserve.isOwn()) {
      return false;
    }
    boolean taken = false;
    try {
      reserve.refill(lane);
      reserve.freshness = freshness;
      // If the epoch has ended, its sweep may have come before the claim or the refill.
      taken = reserve.takeUnlessRevoked(output) && reserve.epoch == epoch.get();
      return taken;
    } finally {
      if (!taken) {
        // The call after this assignment may overflow the stack.
        reserve.revoked = true;
        drop(slot, reserve);
      }
    }
  }

  /** Revokes, wipes and frees the reserves of the epochs before {@code current}. */
  void dropBefore(long current) {
    for (int slot = 0; slot < SLOTS; slot++) {
      Reserve reserve = (Reserve) SLOT.getVolatile(slots, slot);
      if (reserve != null && reserve.epoch < current) {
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
