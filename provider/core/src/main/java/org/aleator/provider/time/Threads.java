package org.aleator.provider.time;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.aleator.devices.Deadline;
import org.aleator.provider.jvm.Privileges;
import org.jspecify.annotations.Nullable;

/** Makes threads that keep neither the JVM nor an application's class loader alive. */
public final class Threads {
  private static final int CLOSING_SECONDS = 10;

  private Threads() {}

  /**
   * Returns a thread that is not started yet and has nothing of its maker's: no thread-local value,
   * context class loader, access-control context or group.
   */
  public static Thread daemon(String name, Runnable task) {
    return Privileges.own(() -> {
      Thread thread = new Thread(topGroup(), task, name, 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(Threads.class.getClassLoader());
      return thread;
    });
  }

  private static @Nullable ThreadGroup topGroup() {
    try {
      ThreadGroup group = Thread.currentThread().getThreadGroup();
      while (group.getParent() != null) {
        group = group.getParent();
      }
      return group;
    } catch (SecurityException forbidden) {
      return null;
    }
  }

  /**
   * Lets one of our threads wait on a monitor that it holds. It may wake early, so call in a loop.
   */
  public static void waitOn(Object monitor, Deadline deadline) {
    try {
      TimeUnit.NANOSECONDS.timedWait(monitor, deadline.remaining().toNanos());
    } catch (InterruptedException e) {
      // Our threads are stopped by a flag, and an interrupt must not reach a driver.
    }
  }

  /** Gives another thread ten seconds to end. An interrupt does not end the wait, and stays set. */
  @SuppressWarnings("ReferenceEquality") // A subclass of Thread can override equals.
  public static boolean awaitEnd(Thread thread) {
    if (thread == Thread.currentThread()) {
      return true;
    }
    Deadline deadline = Deadline.after(Duration.ofSeconds(CLOSING_SECONDS));
    boolean interrupted = false;
    while (thread.isAlive() && !deadline.passed()) {
      try {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline.remaining().toNanos());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !thread.isAlive();
  }
}
