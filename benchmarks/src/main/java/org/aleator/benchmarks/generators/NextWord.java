package org.aleator.benchmarks.generators;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One native output of the other generators that Commons RNG also has. */
@Row(work = "one native output", target = 0.95)
public class NextWord extends SameAlgorithm {
  @Param({"SplitMix64", "Mt19937", "Pcg32", "Sfc64", "Philox4x64"})
  public String algorithm;

  @Override
  String name() {
    return algorithm;
  }

  @Benchmark
  public long aleator() {
    return wide ? ours.nextLong() : ours.nextInt();
  }

  @Benchmark
  public long commonsRng() {
    return wide ? commons.nextLong() : commons.nextInt();
  }
}
