package org.aleator.benchmarks.generators;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;

/** One call of {@code nextLong()}. */
@Row(work = "one `Xoshiro256pp.nextLong()`", target = 0.95)
public class NextLong extends Xoshiro {

  @Benchmark
  public long aleator() {
    return scalar.nextLong();
  }

  @Benchmark
  public long jdk() {
    return jdk.nextLong();
  }

  @Benchmark
  public long commonsRng() {
    return commons.nextLong();
  }

  @Benchmark
  public long dsiutils() {
    return dsiutils.nextLong();
  }
}
