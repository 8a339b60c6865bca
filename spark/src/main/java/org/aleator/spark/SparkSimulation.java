package org.aleator.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.aleator.processes.Estimate;
import org.aleator.processes.RunningMean;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * The first paths of a {@link Simulation}, drawn on a cluster. A path depends on its index alone,
 * so neither the partitioning nor a retried task changes any result.
 *
 * <pre>{@code
 * SparkSimulation paths = SparkSimulation.of(spark, Simulation.of(process, grid, 42), 1_000_000);
 * Estimate mean = paths.estimate(SamplePath::last);
 * paths.dataset().write().parquet("paths");
 * }</pre>
 */
public final class SparkSimulation {
  /** A number that Spark can work out from each path. */
  public interface PathFunction extends ToDoubleFunction<SamplePath>, Serializable {}

  /**
   * Makes an empty container for a reduction.
   *
   * @param <A> the container, which Spark's serialiser must be able to send
   */
  public interface Container<A> extends Supplier<A>, Serializable {}

  /**
   * Adds a path to a container. The path is valid only during the call.
   *
   * @param <A> the container
   */
  public interface Accumulator<A> extends BiConsumer<A, SamplePath>, Serializable {}

  private static final long MOST_PATHS = 1L << 48;
  private static final int MOST_PARTITIONS = 1 << 20;

  /** Bounds the containers that one task of a reduction sends to the driver. */
  private static final int BLOCKS_PER_TASK = 1024;

  private final SparkSession spark;
  private final Simulation simulation;
  private final long paths;
  private final int partitions;

  private SparkSimulation(SparkSession spark, Simulation simulation, long paths, int partitions) {
    this.spark = spark;
    // Spark gives each task one core.
    this.simulation = simulation.withThreads(1);
    this.paths = check("paths", paths, MOST_PATHS);
    this.partitions = (int) check("partitions", partitions, MOST_PARTITIONS);
  }

  private static long check(String name, long value, long most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(name + " must lie in [1, " + most + "], but was " + value);
    }
    return value;
  }

  /** Returns so many paths, split by the session's default parallelism. */
  public static SparkSimulation of(SparkSession spark, Simulation simulation, long paths) {
    return new SparkSimulation(spark, simulation, paths, spark.sparkContext().defaultParallelism());
  }

  /** Returns the same paths in so many partitions. */
  public SparkSimulation withPartitions(int count) {
    return new SparkSimulation(spark, simulation, paths, count);
  }

  /**
   * Returns a row for each path: its index as {@code path}, then an array of doubles for each of
   * the process's components, with a value for each point of the grid.
   */
  public Dataset<Row> dataset() {
    StructType schema = new StructType().add("path", DataTypes.LongType, false);
    for (String component : simulation.process().components()) {
      schema = schema.add(component, DataTypes.createArrayType(DataTypes.DoubleType, false), false);
    }
    Simulation shipped = simulation;
    JavaRDD<Row> rows = spread(new Span(0, paths))
        .flatMap(span -> span.pieces(shipped.blockSize()).iterator())
        .flatMap(block -> rows(shipped, block).iterator());
    return spark.createDataFrame(rows, schema);
  }

  private static List<Row> rows(Simulation simulation, Span block) {
    int components = simulation.process().components().size();
    BiConsumer<List<Row>, SamplePath> addRow = (rows, path) -> {
      List<Object> cells = new ArrayList<>(List.of(path.index()));
      for (int i = 0; i < components; i++) {
        cells.add(path.component(i).clone());
      }
      rows.add(RowFactory.create(cells.toArray()));
    };
    return simulation.reduce(block.from(), block.to(), ArrayList::new, addRow, List::addAll);
  }

  /** Returns what {@link Simulation#estimate} does, to the last bit. */
  public Estimate estimate(PathFunction function) {
    int group = simulation.antithetic() ? 2 : 1;
    new RunningMean(group).checkCount(paths);
    return reduce(
            () -> new RunningMean(group),
            (mean, path) -> mean.add(function.applyAsDouble(path)),
            RunningMean::merge)
        .estimate();
  }

  /**
   * Returns what {@link Simulation#reduce} does, to the last bit: the executors fill a container
   * for each block of paths, and the driver combines those in order.
   *
   * @param <A> the container
   */
  public <A> A reduce(
      Container<A> container, Accumulator<A> accumulator, BiConsumer<A, A> combiner) {
    Objects.requireNonNull(combiner, "combiner");
    Simulation shipped = simulation;
    A total = container.get();
    long pathsPerJob = (long) partitions * BLOCKS_PER_TASK * simulation.blockSize();
    for (Span job : new Span(0, paths).pieces(pathsPerJob)) {
      spread(job)
          .flatMap(span -> blocks(shipped, span, container, accumulator).iterator())
          .collect()
          .forEach(block -> combiner.accept(total, block));
    }
    return total;
  }

  /** Keeps the blocks' containers apart, since combining some early would change the rounding. */
  private static <A> List<A> blocks(
      Simulation simulation, Span span, Container<A> container, Accumulator<A> accumulator) {
    BiConsumer<List<A>, SamplePath> intoOne = (one, path) -> {
      if (one.isEmpty()) {
        one.add(container.get());
      }
      accumulator.accept(one.get(0), path);
    };
    return simulation.reduce(span.from(), span.to(), ArrayList::new, intoOne, List::addAll);
  }

  private JavaRDD<Span> spread(Span span) {
    return span.spread(spark, partitions, simulation.blockSize());
  }
}
