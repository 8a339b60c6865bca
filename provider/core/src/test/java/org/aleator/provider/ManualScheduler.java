package org.aleator.provider;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.aleator.provider.time.Moment;
import org.aleator.provider.time.Scheduler;

/** Time that passes, and background work that runs, only when a test says so. */
public final class ManualScheduler implements Scheduler {
  private record Timed(long due, Runnable task) {}

  volatile boolean hasThreads = true;

  private final Queue<Timed> timed = new ConcurrentLinkedQueue<>();
  private final Queue<Runnable> background = new ConcurrentLinkedQueue<>();
  private volatile Moment now = new Moment(0, 1_000_000);

  @Override
  public Moment now() {
    return now;
  }

  @Override
  public long epochMillis() {
    return now.epochMillis();
  }

  @Override
  public boolean later(Duration delay, Runnable task) {
    return hasThreads && timed.add(new Timed(now.nanoTime() + delay.toNanos(), task));
  }

  @Override
  public boolean inBackground(Runnable task) {
    return hasThreads && background.add(task);
  }

  @Override
  public void close() {}

  /** Forgets the waiting tasks, as if their threads had died. */
  void loseTasks() {
    timed.clear();
    background.clear();
  }

  /** Moves both clocks, and runs the timed tasks that fall due. */
  public void advance(Duration time) {
    shift(time, time);
    while (!timed.isEmpty() && timed.element().due() <= now.nanoTime()) {
      timed.remove().task().run();
    }
  }

  /** Moves the clocks apart, and runs nothing: a sleeping computer, or a starved timer. */
  void shift(Duration monotonic, Duration wall) {
    now = new Moment(now.nanoTime() + monotonic.toNanos(), now.epochMillis() + wall.toMillis());
  }

  /** Runs the waiting background tasks, and returns how many there were. */
  int runBackground() {
    int count = 0;
    for (Runnable task = background.poll(); task != null; task = background.poll()) {
      task.run();
      count++;
    }
    return count;
  }

  boolean isIdle() {
    return timed.isEmpty() && background.isEmpty();
  }
}
