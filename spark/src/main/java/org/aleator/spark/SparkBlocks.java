package org.aleator.spark;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.aleator.pricing.montecarlo.BlockExecutor;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.sql.SparkSession;

/**
 * Runs a Monte Carlo engine's paths on a cluster. The driver adds up their blocks in order, so a
 * result equals the local one to the last bit.
 *
 * <pre>{@code
 * MonteCarloResult price = engine.withExecutor(SparkBlocks.of(spark)).price(payoff);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class SparkBlocks implements BlockExecutor {
  /** Bounds the results that one task sends to the driver, and the time between reports. */
  private static final int BLOCKS_PER_TASK = 256;

  private final SparkSession spark;

  private SparkBlocks(SparkSession spark) {
    this.spark = spark;
  }

  /** Returns the executor that splits its work by the session's default parallelism. */
  public static SparkBlocks of(SparkSession spark) {
    return new SparkBlocks(spark);
  }

  @Override
  public void run(Task task, long from, long to, Consumer<double[][]> results) {
    int partitions = spark.sparkContext().defaultParallelism();
    for (Span job : new Span(from, to).pieces((long) partitions * BLOCKS_PER_TASK)) {
      await(job.spread(spark, (int) Math.min(partitions, job.to() - job.from()), 1)
              .flatMap(span -> LongStream.range(span.from(), span.to())
                  .mapToObj(task.worker())
                  .iterator())
              .collectAsync())
          .forEach(results);
    }
  }

  /**
   * Throws what a local run would: the payoff's or the model's own complaint, or a cancellation.
   */
  private static List<double[][]> await(JavaFutureAction<List<double[][]>> job) {
    try {
      return job.get();
    } catch (InterruptedException e) {
      job.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("the simulation was interrupted");
    } catch (ExecutionException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IllegalArgumentException refusal) {
          throw refusal;
        }
      }
      throw new IllegalStateException("the Spark job failed: " + e.getMessage(), e);
    }
  }
}
