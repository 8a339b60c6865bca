package org.aleator.provider.time;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The real clocks, and daemon threads that exist only while there is work. */
public final class SystemScheduler implements Scheduler {
  private final ScheduledExecutorService timer = Threads.worker("aleator-timer");

  @Override
  public Moment now() {
    return new Moment(System.nanoTime(), System.currentTimeMillis());
  }

  @Override
  public void later(Duration delay, Runnable task) {
    Future<?> unused = timer.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  @Override
  public void inBackground(Runnable task) {
    Threads.daemon("aleator-reseed", task).start();
  }
}
