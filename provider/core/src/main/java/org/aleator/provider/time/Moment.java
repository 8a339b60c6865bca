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
  /** Returns the nanoseconds that have passed since an earlier moment. */
  public long nanosSince(Moment earlier) {
    return Math.max(
        nanoTime - earlier.nanoTime,
        TimeUnit.MILLISECONDS.toNanos(epochMillis - earlier.epochMillis));
  }

  /** Returns the time of day. */
  public Instant instant() {
    return Instant.ofEpochMilli(epochMillis);
  }
}
