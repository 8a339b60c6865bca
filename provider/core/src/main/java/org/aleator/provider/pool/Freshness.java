package org.aleator.provider.pool;

import org.aleator.provider.time.Moment;
import org.aleator.provider.time.Scheduler;

/**
 * Says whether a lane took in the operating system's entropy recently enough to serve. Two copies
 * of a snapshot hold the same lane, and differ only once each has done that again.
 */
final class Freshness {
  static final long WINDOW_MILLIS = 100;

  private static final long WINDOW_NANOS = WINDOW_MILLIS * 1_000_000;
  private static final long EXPIRED = Long.MAX_VALUE;

  private final Scheduler clock;
  private final Moment start;

  /** The latest time that any thread has seen, so that the smallest step back shows. */
  private volatile long latestMillis;

  /** Starts now, so make it before the entropy is read. */
  Freshness(Scheduler clock) {
    this.clock = clock;
    start = clock.now();
    latestMillis = start.epochMillis();
  }

  /** Reads the wall clock, which a restore moves even where it leaves the monotonic one alone. */
  boolean holds() {
    // In this order, another thread's later reading cannot pass for a step back.
    long latest = latestMillis;
    long now = clock.epochMillis();
    return now == latest || moveTo(now, latest);
  }

  private boolean moveTo(long now, long latest) {
    boolean holds = now > latest && now - start.epochMillis() < WINDOW_MILLIS;
    latestMillis = holds ? now : EXPIRED;
    return holds;
  }

  /** Reads the monotonic clock too, in case the wall clock is frozen. */
  boolean holdsOnBothClocks() {
    long latest = latestMillis;
    Moment now = clock.now();
    return (now.epochMillis() == latest || moveTo(now.epochMillis(), latest))
        && now.nanosSince(start) < WINDOW_NANOS;
  }
}
