package org.aleator.devices;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * The moment at which waiting for a device must end. One deadline covers a whole operation, however
 * many reads that takes.
 *
 * <pre>{@code
 * source.read(seed, Deadline.after(settings.timeout()));
 * }</pre>
 */
public final class Deadline {
  /** What is left of a longer one would overflow when a wait counts it in nanoseconds. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Duration length;
  private final LongSupplier nanoTime;
  private final long start;

  private Deadline(Duration length, LongSupplier nanoTime) {
    this.length = length;
    this.nanoTime = nanoTime;
    this.start = nanoTime.getAsLong();
  }

  /** Returns the deadline that lies {@code length} from now, within 0 to 100 years. */
  public static Deadline after(Duration length) {
    return after(length, System::nanoTime);
  }

  /** Returns such a deadline on another monotonic clock, which counts nanoseconds. */
  public static Deadline after(Duration length, LongSupplier nanoTime) {
    Duration capped = length.compareTo(LONGEST) > 0 ? LONGEST : length;
    return new Deadline(capped.isNegative() ? Duration.ZERO : capped, nanoTime);
  }

  /** Returns the time left, which is never negative. */
  public Duration remaining() {
    Duration left = length.minusNanos(nanoTime.getAsLong() - start);
    return left.isNegative() ? Duration.ZERO : left;
  }

  /** Returns whether no time is left. */
  public boolean passed() {
    return remaining().isZero();
  }

  /** Returns the whole allowance as a setting would spell it, such as {@code 10s}. */
  @Override
  public String toString() {
    long millis = length.toMillis();
    return millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms";
  }
}
