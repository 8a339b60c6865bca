package org.aleator.provider.time;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes threads that keep neither the JVM nor an application's class loader alive. */
public final class Threads {
  private static final int IDLE_SECONDS = 2;

  private Threads() {}

  /** Returns an executor of one thread, which starts with the first task and ends when idle. */
  public static ScheduledExecutorService worker(String name) {
    ScheduledThreadPoolExecutor executor =
        new ScheduledThreadPoolExecutor(1, task -> daemon(name, task));
    executor.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    executor.allowCoreThreadTimeOut(true);
    executor.setRemoveOnCancelPolicy(true);
    return executor;
  }

  /** Takes over neither the thread-local values nor the context class loader of its maker. */
  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(null, task, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Threads.class.getClassLoader());
    return thread;
  }
}
