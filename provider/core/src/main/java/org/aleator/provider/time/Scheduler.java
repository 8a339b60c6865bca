package org.aleator.provider.time;

import java.time.Duration;

/** Tells the time and runs work off the caller's thread. */
public interface Scheduler {
  /** Returns the present moment. */
  Moment now();

  /** Returns the wall clock alone, in half the time. */
  long epochMillis();

  /** Runs a task that never blocks after a delay, or returns false if it has no thread for it. */
  boolean later(Duration delay, Runnable task);

  /** Runs a task that may wait for a device, or returns false if it has no thread for it. */
  boolean inBackground(Runnable task);

  /** Runs the delayed tasks at once, waits for all tasks to end, and takes no more. */
  void close();
}
