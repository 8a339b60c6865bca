package org.aleator.provider.pool;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.aleator.provider.time.Scheduler;

/**
 * A fixed number of DRBGs, over which threads spread.
 *
 * <p>Time is cut into epochs. A lane serves only what it generated in the present one, after a
 * reseed from the root, so starting a new epoch takes effect on all threads at once. That happens
 * whenever the root changes, and when the {@link BufferTimer} runs out.
 *
 * <p>Every lock in this package is a monitor. The JVM releases one whatever is thrown, where the
 * call that unlocks any other lock can itself overflow the stack, and an interrupt does not affect
 * the wait for one. A lane's is taken before the root's, and neither is held while waiting.
 */
final class Lanes {
  /** A request is worth buffering for when a refill would serve at least so many like it. */
  private static final int LEAST_REQUESTS = 4;

  /** Less demand than this does not justify a buffer and its timer. */
  private static final int LEAST_REFILL = 256;

  private final BooleanSupplier mayBuffer;
  private final BufferTimer timer;

  /** A power of two of them. */
  private final Lane[] lanes;

  private final AtomicLong epoch = new AtomicLong();
  private final AtomicLong generated = new AtomicLong();
  private final Reserves reserves = new Reserves(epoch);
  private volatile boolean suspended;

  /** {@code mayBuffer} says whether the seed will outlast a buffer filled now. */
  Lanes(Root root, Scheduler scheduler, boolean cloneCheck, BooleanSupplier mayBuffer) {
    this.mayBuffer = mayBuffer;
    timer = new BufferTimer(scheduler, this::startEpoch);
    int wanted = Math.min(256, Math.max(8, 2 * Runtime.getRuntime().availableProcessors()));
    lanes = new Lane[Integer.highestOneBit(2 * wanted - 1)];
    Arrays.setAll(lanes, i -> new Lane(root, cloneCheck ? scheduler : null, generated));
  }

  Reserves reserves() {
    return reserves;
  }

  /** Fills {@code output} from the buffer of a lane, if that holds enough. */
  boolean take(byte[] output) {
    // A thread whose reserve has run dry does better to refill it.
    if (output.length > Buffer.CAPACITY / LEAST_REQUESTS || reserves.isHeld()) {
      return false;
    }
    Lane lane = choose();
    synchronized (lane) {
      return lane.take(output, epoch.get());
    }
  }

  /** Returns this thread's usual lane, or the next that seems free. */
  private Lane choose() {
    int home = (int) Thread.currentThread().getId();
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[(home + i) & (lanes.length - 1)];
      if (!lane.inUse) {
        return lane;
      }
    }
    return lanes[home & (lanes.length - 1)];
  }

  /** Serves one DRBG request. The caller has made sure that the seed is young enough. */
  void generate(byte[] output, int offset, int length, byte[] additionalInput) {
    Lane lane = choose();
    synchronized (lane) {
      try {
        lane.inUse = true;
        long current = suspended ? epoch.incrementAndGet() : epoch.get();
        lane.enter(current);
        boolean plain = length == output.length && additionalInput.length == 0;
        if (!(plain && serveFromBuffer(lane, current, output))) {
          lane.generate(output, offset, length, additionalInput);
        }
      } finally {
        lane.inUse = false;
      }
    }
  }

  private boolean serveFromBuffer(Lane lane, long current, byte[] output) {
    // In this order, any delay after the look at the seed's age also ends the buffer's epoch.
    return lane.demand() >= Math.max(LEAST_REFILL, (long) LEAST_REQUESTS * output.length)
        && timer.ensureRunning()
        && mayBuffer.getAsBoolean()
        && (reserves.refillAndTake(lane, current, output) || lane.refillAndTake(output));
  }

  /**
   * Makes all buffered output void and every lane reseed before it serves, then wipes the buffers.
   */
  void startEpoch() {
    reserves.dropBefore(epoch.incrementAndGet());
    for (Lane lane : lanes) {
      synchronized (lane) {
        lane.wipe();
      }
    }
  }

  /** While suspended, each request has an epoch of its own, and so fresh entropy and no buffer. */
  void setSuspended(boolean suspended) {
    this.suspended = suspended;
    startEpoch();
  }

  /** Returns the number of bytes generated, whether served or dropped from a buffer. */
  long generated() {
    return generated.get();
  }
}
