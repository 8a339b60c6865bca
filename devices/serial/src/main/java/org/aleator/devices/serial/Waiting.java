package org.aleator.devices.serial;

import java.time.Duration;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;

/** Pauses that an interrupt ends. The thread stays interrupted. */
public final class Waiting {
  /** Left for the last try, so that it fails for its real reason and not for want of time. */
  private static final Duration LAST_TRY = Duration.ofMillis(300);

  private Waiting() {}

  /** Fails if this thread has been interrupted. */
  public static void checkInterrupt(Peripheral awaited) throws DeviceException {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted(awaited);
    }
  }

  /** Marks this thread as interrupted, and returns the failure that says so. */
  public static DeviceException interrupted(Peripheral awaited) {
    Thread.currentThread().interrupt();
    return new DeviceException(
        "the thread was interrupted while it waited for " + awaited.name(),
        "try again on a thread that is not interrupted");
  }

  /** Pauses for {@code length}. */
  public static void pause(Peripheral awaited, Duration length) throws DeviceException {
    try {
      Thread.sleep(length.toMillis());
    } catch (InterruptedException e) {
      throw interrupted(awaited);
    }
  }

  /** Pauses before another try, or returns false at once if there is no time for one. */
  public static boolean beforeRetry(Peripheral awaited, Duration pause, Deadline deadline)
      throws DeviceException {
    if (deadline.remaining().compareTo(pause.plus(LAST_TRY)) <= 0) {
      return false;
    }
    pause(awaited, pause);
    return true;
  }

  /** Returns the shorter of two times. */
  public static Duration shorter(Duration first, Duration second) {
    return first.compareTo(second) < 0 ? first : second;
  }
}
