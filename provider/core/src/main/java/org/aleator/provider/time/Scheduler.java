package org.aleator.provider.time;

import java.time.Duration;

/** Tells the time and runs work off the caller's thread. */
public interface Scheduler {
  /** Returns the present moment. */
  Moment now();

  /** Runs a task that never blocks, after a delay. */
  void later(Duration delay, Runnable task);

  /** Runs a task that may wait for a device, without holding up the timed ones. */
  void inBackground(Runnable task);
}
