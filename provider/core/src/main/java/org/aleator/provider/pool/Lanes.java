package org.aleator.provider.pool;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.aleator.provider.time.Scheduler;

/**
 * A fixed number of DRBGs that threads spread over as they collide.
 *
 * <p>Time is cut into epochs. A lane serves only what it generated in the present one, after a
 * reseed from the root, so starting a new epoch takes effect on all threads at once. That happens
 * whenever the root changes, and {@link #BUFFER_LIFE} after a buffer was filled: reading a clock
 * would take longer than all the rest of a buffered request.
 */
final class Lanes {
  static final Duration BUFFER_LIFE = Duration.ofSeconds(1);

  /** A request is worth buffering for when a refill would serve at least so many like it. */
  private static final int LEAST_REQUESTS = 4;

  /** Less demand than this does not justify a buffer and its timer. */
  private static final int LEAST_REFILL = 256;

  private static final int HOMES = 1024;
  private static final long PAUSE_NANOS = 50_000;

  private final Root root;
  private final Scheduler scheduler;
  private final BooleanSupplier mayBuffer;
  private final Lane[] lanes;

  /** The lane that each thread tries first, by its id. Races here cost only a collision. */
  private final Lane[] homes = new Lane[HOMES];

  private final AtomicLong epoch = new AtomicLong();
  private final AtomicBoolean expiryPending = new AtomicBoolean();
  private final AtomicLong generated = new AtomicLong();
  private final Reserves reserves = new Reserves(epoch::get);

  /** {@code mayBuffer} says whether the seed will outlast a buffer filled now. */
  Lanes(Root root, Scheduler scheduler, BooleanSupplier mayBuffer) {
    this.root = root;
    this.scheduler = scheduler;
    this.mayBuffer = mayBuffer;
    lanes = new Lane[Math.min(256, Math.max(8, 2 * Runtime.getRuntime().availableProcessors()))];
    Arrays.setAll(lanes, i -> new Lane(generated));
    Arrays.fill(homes, lanes[0]);
  }

  Reserves reserves() {
    return reserves;
  }

  /** Fills {@code output} from the buffer of this thread's lane, if that can be done at once. */
  boolean take(byte[] output) {
    Lane lane = homes[home()];
    // A thread whose reserve has run dry does better to refill it.
    if (reserves.isHeld() || !lane.tryLock()) {
      return false;
    }
    try {
      return lane.take(output, epoch.get());
    } finally {
      lane.unlock();
    }
  }

  private static int home() {
    return (int) Thread.currentThread().getId() & (HOMES - 1);
  }

  /** Serves one DRBG request. The caller has made sure that the seed is young enough. */
  void generate(byte[] output, int offset, int length, byte[] additionalInput) {
    Lane lane = lock();
    try {
      long current = epoch.get();
      lane.enter(current, root);
      boolean plain = length == output.length && additionalInput.length == 0;
      if (!(plain && serveFromBuffer(lane, current, output))) {
        lane.generate(output, offset, length, additionalInput);
      }
    } finally {
      lane.unlock();
    }
  }

  private boolean serveFromBuffer(Lane lane, long current, byte[] output) {
    if (lane.demand() < Math.max(LEAST_REFILL, (long) LEAST_REQUESTS * output.length)) {
      return false;
    }
    // In this order, any delay after the look at the seed's age also ends the buffer's epoch.
    scheduleExpiry();
    return mayBuffer.getAsBoolean()
        && (reserves.refillAndTake(lane, current, output)
            || lane.take(output, current)
            || lane.refillAndTake(output));
  }

  private Lane lock() {
    int home = home();
    Lane usual = homes[home];
    if (usual.tryLock()) {
      return usual;
    }
    while (true) {
      // A different start each time lets threads that share a lane drift apart.
      int start = (int) ((System.nanoTime() * 0x9e3779b97f4a7c15L) >>> 40);
      for (int i = 0; i < lanes.length; i++) {
        Lane lane = lanes[(start + i) % lanes.length];
        if (lane.tryLock()) {
          homes[home] = lane;
          return lane;
        }
      }
      // With more lanes than processors, their holders are waiting for one.
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  private void scheduleExpiry() {
    if (expiryPending.get() || !expiryPending.compareAndSet(false, true)) {
      return;
    }
    boolean scheduled = false;
    try {
      scheduler.later(BUFFER_LIFE, this::expire);
      scheduled = true;
    } finally {
      if (!scheduled) {
        // No thread could be started, and other lanes may have filled up trusting in it.
        expiryPending.set(false);
        startEpoch();
      }
    }
  }

  private void expire() {
    expiryPending.set(false);
    if (!startEpoch()) {
      scheduleExpiry();
    }
  }

  /**
   * Makes all buffered output void, and every lane reseed before it serves again.
   *
   * @return whether all buffers are wiped too; one that is in use is left to its thread or the
   *     timer
   */
  boolean startEpoch() {
    epoch.incrementAndGet();
    reserves.dropAll();
    boolean wiped = true;
    for (Lane lane : lanes) {
      if (lane.tryLock()) {
        try {
          lane.wipe();
        } finally {
          lane.unlock();
        }
      } else {
        wiped = false;
      }
    }
    return wiped;
  }

  /** Returns the number of bytes generated, whether served or dropped from a buffer. */
  long generated() {
    return generated.get();
  }
}
