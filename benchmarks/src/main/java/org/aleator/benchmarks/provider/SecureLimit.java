package org.aleator.benchmarks.provider;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** How much of a small request is the JDK's own work, which no provider can spare. */
@Row(work = "One `SecureRandom` call with `cloneCheck=false`, against a provider that does nothing")
@Fork(value = 1, jvmArgsAppend = "-Daleator.cloneCheck=false")
public class SecureLimit {
  @Benchmark
  public long aleator(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long idleProvider(Contender contender, SmallRequest request) {
    return request.from(contender);
  }
}
