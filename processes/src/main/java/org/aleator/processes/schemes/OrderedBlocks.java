package org.aleator.processes.schemes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Computes numbered blocks on several threads and consumes their results in order. The caller is
 * one of the threads, and the others have ended when it returns.
 */
public final class OrderedBlocks<A> {
  /** How far each thread may run ahead of the slowest, which bounds the results held. */
  private static final int BLOCKS_AHEAD = 16;

  private final long blocks;
  private final int window;
  private final Supplier<LongFunction<A>> workers;
  private final Consumer<A> consumer;
  private final Map<Long, A> finished = new HashMap<>();
  private long claimed;
  private long consumed;
  private @Nullable Throwable failure;
  private long failedBlock = Long.MAX_VALUE;

  private OrderedBlocks(
      long blocks, int threads, Supplier<LongFunction<A>> workers, Consumer<A> consumer) {
    this.blocks = blocks;
    this.window = threads * BLOCKS_AHEAD;
    this.workers = workers;
    this.consumer = consumer;
  }

  /**
   * Each thread takes one function from {@code workers}. The earliest block's failure is thrown.
   */
  public static <A> void run(
      long blocks, int threads, Supplier<LongFunction<A>> workers, Consumer<A> consumer) {
    OrderedBlocks<A> run = new OrderedBlocks<>(blocks, threads, workers, consumer);
    List<Thread> others = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        Thread thread = new Thread(run::work, "aleator-paths-" + i);
        thread.setDaemon(true);
        thread.start();
        others.add(thread);
      }
    } catch (OutOfMemoryError noMoreThreads) {
      run.fail(-1, noMoreThreads);
    }
    run.work();
    run.finish(others);
  }

  private void work() {
    long block = -1;
    try {
      LongFunction<A> worker = workers.get();
      while ((block = claim()) >= 0) {
        deliver(block, worker.apply(block));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(block, new CancellationException("the simulation was interrupted"));
    } catch (Throwable thrown) {
      fail(block, thrown);
    }
  }

  private synchronized long claim() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    while (failure == null && claimed < blocks && claimed - consumed >= window) {
      wait();
    }
    return failure == null && claimed < blocks ? claimed++ : -1;
  }

  private synchronized void deliver(long block, A result) {
    finished.put(block, result);
    for (; finished.containsKey(consumed); consumed++) {
      consumer.accept(finished.remove(consumed));
    }
    notifyAll();
  }

  private synchronized void fail(long block, Throwable thrown) {
    if (block < failedBlock) {
      failedBlock = block;
      failure = thrown;
    }
    notifyAll();
  }

  private void finish(List<Thread> others) {
    boolean interrupted = false;
    for (Thread thread : others) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
  }
}
