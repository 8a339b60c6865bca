package org.aleator.pricing.surrogates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.processes.schemes.OrderedBlocks;

/** The uses of a seed. Each has streams of its own, so a score never sees a training sample. */
enum SeedUse {
  TRAINING(0),
  FITTING(1L << 32),
  SCORING(2L << 32);

  private final long firstStream;

  SeedUse(long firstStream) {
    this.firstStream = firstStream;
  }

  Generator stream(long seed, long sample) {
    return Generators.stream("Xoshiro256pp", seed, firstStream + sample);
  }

  /**
   * Makes each sample from its own stream, and returns them in order. 0 threads is one a processor.
   */
  <S> List<S> run(
      long seed, int count, int threads, DoubleConsumer progress, Function<Generator, S> maker) {
    List<S> samples = new ArrayList<>();
    OrderedBlocks.<S>run(
        count,
        Math.min(count, threads == 0 ? Runtime.getRuntime().availableProcessors() : threads),
        () -> index -> maker.apply(stream(seed, index)),
        sample -> {
          samples.add(sample);
          progress.accept((double) samples.size() / count);
        });
    return samples;
  }
}
