package org.aleator.provider.time;

import java.time.Instant;
import java.util.concurrent.TimeUnit;

/**
 * A reading of both clocks. The monotonic one stands still while the computer sleeps and the wall
 * clock can be set back, so an age is the greater of what the two say.
 *
 * @param nanoTime the monotonic clock
 * @param epochMillis the wall clock
 */
public record Moment(long nanoTime, long epochMillis) {
  /**
   * Returns the nanoseconds that have passed since a moment that was read before this one. If the
   * monotonic clock has gone back, the process has been restored elsewhere after an unknown time,
   * and the answer is {@link Long#MAX_VALUE}.
   */
  public long nanosSince(Moment earlier) {
    long monotonic = nanoTime - earlier.nanoTime;
    return monotonic < 0
        ? Long.MAX_VALUE
        : Math.max(monotonic, TimeUnit.MILLISECONDS.toNanos(epochMillis - earlier.epochMillis));
  }

  /** Returns the time of day. */
  public Instant instant() {
    return Instant.ofEpochMilli(epochMillis);
  }
}
