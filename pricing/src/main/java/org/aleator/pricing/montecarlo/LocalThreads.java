package org.aleator.pricing.montecarlo;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.aleator.numerics.Require;
import org.aleator.processes.schemes.OrderedBlocks;

/**
 * Computes blocks on this machine, with fewer threads rather than more than half of the heap.
 *
 * @param most the most threads, the caller's among them, or 0 for one a processor
 */
record LocalThreads(int most) implements BlockExecutor {
  LocalThreads {
    Require.count("threads", most, 0, 4096);
  }

  @Override
  public void run(Task task, long from, long to, Consumer<double[][]> results) {
    Runtime runtime = Runtime.getRuntime();
    long threads = Math.min(to - from, most == 0 ? runtime.availableProcessors() : most);
    if (task instanceof PathJob job) {
      threads =
          Math.min(threads, (long) (runtime.maxMemory() / 2.0 / job.paths().bytes()));
    }
    OrderedBlocks.run(
        to - from,
        (int) Math.max(1, threads),
        () -> {
          LongFunction<double[][]> worker = task.worker();
          return block -> worker.apply(from + block);
        },
        results);
  }
}
