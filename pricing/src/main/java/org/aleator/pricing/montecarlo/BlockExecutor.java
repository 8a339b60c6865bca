package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * Where a {@link MonteCarlo} engine's numbered blocks of paths are computed. A block's result
 * depends on its number alone, so the executor never changes a price.
 *
 * <pre>{@code
 * MonteCarlo onCluster = engine.withExecutor(SparkBlocks.of(spark));
 * }</pre>
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface BlockExecutor {
  /** Work that can be sent to another machine. */
  @FunctionalInterface
  interface Task extends Serializable {
    /** Returns the function from a block's number to its result, for use by one thread. */
    LongFunction<double[][]> worker();
  }

  /**
   * Computes the blocks from {@code from} up to, but not including, {@code to}, and hands over the
   * results one at a time and in order.
   */
  void run(Task task, long from, long to, Consumer<double[][]> results);
}
