package org.aleator.processes.numerics;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jtransforms.utils.CommonUtils;

/**
 * Keeps interrupts from JTransforms. It shares a long transform among threads, and if its caller is
 * interrupted it stops waiting for them, logs that, and returns the unfinished values.
 */
public final class Uninterrupted {
  private static final Executor CALLERS = Executors.newCachedThreadPool(work -> {
    Thread thread = new Thread(work, "aleator-fft");
    thread.setDaemon(true);
    return thread;
  });

  private Uninterrupted() {}

  /**
   * Does work with JTransforms to its end, and leaves the caller's interrupt status as it is.
   *
   * @param doubles the most that one of its transforms holds
   */
  public static <T> T transform(long doubles, Supplier<T> work) {
    if (doubles < CommonUtils.getThreadsBeginN_1D_FFT_2Threads()) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, CALLERS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
