package org.aleator.processes;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.numerics.Require;
import org.aleator.processes.schemes.OrderedBlocks;

/**
 * The numbered paths of one seed. Each path has a random stream of its own, so path i is the same
 * whichever other paths are drawn, on any number of threads or machines.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.of(process, TimeGrid.uniform(1, 252), 42);
 * double[][] first = simulation.paths(100);
 * Estimate mean = simulation.estimate(1_000_000, SamplePath::last);
 * }</pre>
 *
 * @param process what is sampled
 * @param grid when it is observed
 * @param seed selects the paths
 * @param generator the name of one of Aleator's generators
 * @param antithetic whether each odd path mirrors the normal and uniform draws of the one before
 * @param threads the most threads to use, or 0 for one a processor; it never changes a result
 */
public record Simulation(
    StochasticProcess process,
    TimeGrid grid,
    long seed,
    String generator,
    boolean antithetic,
    int threads)
    implements Serializable {
  private static final String DEFAULT_GENERATOR = "Xoshiro256pp";
  private static final int MAX_THREADS = 4096;
  private static final int POINTS_PER_BLOCK = 1 << 16;

  /** Checks the arguments. */
  public Simulation {
    Objects.requireNonNull(process, "process");
    Objects.requireNonNull(grid, "grid");
    Require.count("threads", threads, 0, MAX_THREADS);
    Generators.stream(generator, seed, 0);
  }

  /** Returns the simulation with the default generator, on every processor. */
  public static Simulation of(StochasticProcess process, TimeGrid grid, long seed) {
    return new Simulation(process, grid, seed, DEFAULT_GENERATOR, false, 0);
  }

  /** Returns this simulation with another of Aleator's generators. */
  public Simulation withGenerator(String name) {
    return new Simulation(process, grid, seed, name, antithetic, threads);
  }

  /** Returns this simulation with its paths in antithetic pairs. */
  public Simulation withAntitheticPaths() {
    return new Simulation(process, grid, seed, generator, true, threads);
  }

  /** Returns this simulation on at most so many threads. With 1, only the caller's is used. */
  public Simulation withThreads(int count) {
    return new Simulation(process, grid, seed, generator, antithetic, count);
  }

  /** Returns the path with this index, counted from 0. */
  public SamplePath path(long index) {
    Require.count("the path index", index, 0, Long.MAX_VALUE);
    return new Sampler(process, grid).next(draws(index), index);
  }

  /** Returns the main component of the first paths, as {@code [path][point]}. */
  public double[][] paths(int count) {
    checkRoom(count, Double.BYTES);
    double[][] paths = new double[count][];
    forEach(count, path -> paths[(int) path.index()] = path.values().clone());
    return paths;
  }

  /**
   * Returns {@link #paths} in half the memory. Each path is computed in doubles, and then rounded
   * as {@link SamplePath#floatComponent} does.
   *
   * @throws IllegalArgumentException if a value is too large for a float
   */
  public float[][] floatPaths(int count) {
    checkRoom(count, Float.BYTES);
    float[][] paths = new float[count][];
    forEach(count, path -> paths[(int) path.index()] = path.floatComponent(0));
    return paths;
  }

  /**
   * Hands each of the first paths to an action, on several threads at once and in no fixed order. A
   * path is valid only during the call.
   */
  public void forEach(long count, Consumer<SamplePath> action) {
    reduce(count, () -> action, Consumer::accept, (left, right) -> {});
  }

  /**
   * Returns the Monte Carlo estimate of a function's expectation, in constant memory. Antithetic
   * paths need an even count, and the standard error is that of the pairs' averages.
   */
  public Estimate estimate(long count, ToDoubleFunction<SamplePath> function) {
    int group = antithetic ? 2 : 1;
    new RunningMean(group).checkCount(count);
    return reduce(
            count,
            () -> new RunningMean(group),
            (mean, path) -> mean.add(function.applyAsDouble(path)),
            RunningMean::merge)
        .estimate();
  }

  /**
   * Reduces the first {@code count} paths, as {@link #reduce(long, long, Supplier, BiConsumer,
   * BiConsumer)} does.
   */
  public <A> A reduce(
      long count,
      Supplier<A> supplier,
      BiConsumer<A, SamplePath> accumulator,
      BiConsumer<A, A> combiner) {
    return reduce(0, count, supplier, accumulator, combiner);
  }

  /**
   * Reduces the paths from index {@code from} up to, but not including, {@code to}, in parallel and
   * in constant memory. The functions are those of {@link Stream#collect(Supplier, BiConsumer,
   * BiConsumer)}. Each block of {@link #blockSize} paths is accumulated in order into a container
   * of its own, and the containers are combined in order into an empty one, so even rounding does
   * not depend on the threads. A path is valid only during the accumulator's call.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public <A> A reduce(
      long from,
      long to,
      Supplier<A> supplier,
      BiConsumer<A, SamplePath> accumulator,
      BiConsumer<A, A> combiner) {
    Require.count("the first path", from, 0, Long.MAX_VALUE);
    Require.count("the end of the paths", to, from, Long.MAX_VALUE);
    int size = blockSize();
    long blocks = -Math.floorDiv(from - to, size);
    boolean inLanes = LaneSampler.pays(this, to - from);
    Supplier<LongFunction<A>> worker = () -> {
      Sampler sampler = new Sampler(process, grid);
      LaneSampler lanes = inLanes ? LaneSampler.of(this).orElse(null) : null;
      return block -> {
        long first = from + block * size;
        long end = first + Math.min(size, to - first);
        A container = supplier.get();
        Consumer<SamplePath> action = path -> accumulator.accept(container, path);
        long reached = lanes == null ? first : lanes.forEach(first, end, action);
        sampler.forEach(reached, end, this::draws, action);
        return container;
      };
    };
    A total = supplier.get();
    OrderedBlocks.run(blocks, workers(blocks), worker, part -> combiner.accept(total, part));
    return total;
  }

  /** Returns how many paths make a block of a reduction. It is even, and set by the grid alone. */
  public int blockSize() {
    return 2 * Math.max(1, Math.min(512, POINTS_PER_BLOCK / 2 / grid.points()));
  }

  private void checkRoom(int count, double valueBytes) {
    Require.count("paths", count, 0, Integer.MAX_VALUE - 8);
    Require.memory(
        count + " paths of " + grid.steps() + " steps",
        count * (valueBytes * grid.points() + 24) + bytesPerThread());
  }

  /** Uses fewer threads rather than let their working memory take over half of the heap. */
  private int workers(long blocks) {
    Runtime runtime = Runtime.getRuntime();
    long wanted = Math.min(blocks, threads == 0 ? runtime.availableProcessors() : threads);
    return (int) Math.max(1, Math.min(wanted, runtime.maxMemory() / 2 / bytesPerThread()));
  }

  private long bytesPerThread() {
    return 8L * process.components().size() * grid.points() + process.workingBytes(grid);
  }

  private Draws draws(long index) {
    Generator stream = Generators.stream(generator, seed, antithetic ? index / 2 : index);
    return new Draws(stream, antithetic && index % 2 == 1);
  }
}
