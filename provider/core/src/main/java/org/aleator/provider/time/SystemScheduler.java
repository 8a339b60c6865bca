package org.aleator.provider.time;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.aleator.devices.Deadline;

/**
 * The real clocks, and a daemon thread for each task. Tasks come about once a second at most, and
 * an executor's locks and counts would not survive a stack overflow in the thread that submits one.
 */
public final class SystemScheduler implements Scheduler {
  private final List<Thread> threads = new ArrayList<>();
  private boolean closed;

  @Override
  public Moment now() {
    return new Moment(System.nanoTime(), System.currentTimeMillis());
  }

  @Override
  public long epochMillis() {
    return System.currentTimeMillis();
  }

  @Override
  public boolean later(Duration delay, Runnable task) {
    Deadline due = Deadline.after(delay);
    return start("aleator-timer", () -> {
      await(due);
      task.run();
    });
  }

  private synchronized void await(Deadline due) {
    while (!closed && !due.passed()) {
      Threads.waitOn(this, due);
    }
  }

  @Override
  public boolean inBackground(Runnable task) {
    return start("aleator-reseed", task);
  }

  private synchronized boolean start(String name, Runnable task) {
    if (closed) {
      return false;
    }
    try {
      Thread thread = Threads.daemon(name, task);
      threads.removeIf(earlier -> !earlier.isAlive());
      threads.add(thread);
      thread.start();
      return true;
    } catch (OutOfMemoryError | SecurityException noThread) {
      return false;
    }
  }

  @Override
  public void close() {
    List<Thread> started;
    synchronized (this) {
      closed = true;
      notifyAll();
      started = List.copyOf(threads);
    }
    started.forEach(Threads::awaitEnd);
  }
}
