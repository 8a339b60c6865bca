package org.aleator.provider.pool;

import java.time.Duration;
import org.aleator.provider.jvm.StackRoom;
import org.aleator.provider.time.Moment;
import org.aleator.provider.time.Scheduler;
import org.jspecify.annotations.Nullable;

/** Sees to it that buffered output is wiped within a second, even if no request follows. */
final class BufferTimer {
  static final long BUFFER_LIFE_MILLIS = 1000;

  /** After this a timer is taken for lost, and one that could not be started is tried again. */
  private static final long PATIENCE_NANOS = 2 * BUFFER_LIFE_MILLIS * 1_000_000;

  private record Attempt(Moment moment, boolean started) {}

  private final Scheduler scheduler;
  private final Runnable wipe;
  private volatile @Nullable Attempt latest;

  BufferTimer(Scheduler scheduler, Runnable wipe) {
    this.scheduler = scheduler;
    this.wipe = wipe;
  }

  /** Starts the timer unless it is running. After false, nothing may be buffered. */
  boolean ensureRunning() {
    Attempt attempt = recent();
    return attempt != null ? attempt.started() : start();
  }

  private @Nullable Attempt recent() {
    Attempt attempt = latest;
    return attempt != null && scheduler.now().nanosSince(attempt.moment()) < PATIENCE_NANOS
        ? attempt
        : null;
  }

  private synchronized boolean start() {
    Attempt attempt = recent();
    if (attempt == null) {
      StackRoom.require();
      attempt = new Attempt(
          scheduler.now(), scheduler.later(Duration.ofMillis(BUFFER_LIFE_MILLIS), this::expire));
      latest = attempt;
    }
    return attempt.started();
  }

  /** In this order, whoever has relied on this timer has its buffer wiped by it. */
  private void expire() {
    synchronized (this) {
      latest = null;
    }
    wipe.run();
  }
}
