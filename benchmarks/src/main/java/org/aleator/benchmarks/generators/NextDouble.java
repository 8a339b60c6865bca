package org.aleator.benchmarks.generators;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;

/** One call of {@code nextDouble()}. */
@Row(work = "one `Xoshiro256pp.nextDouble()`", target = 0.95)
public class NextDouble extends Xoshiro {

  @Benchmark
  public double aleator() {
    return scalar.nextDouble();
  }

  @Benchmark
  public double jdk() {
    return jdk.nextDouble();
  }

  @Benchmark
  public double commonsRng() {
    return commons.nextDouble();
  }

  @Benchmark
  public double dsiutils() {
    return dsiutils.nextDouble();
  }
}
