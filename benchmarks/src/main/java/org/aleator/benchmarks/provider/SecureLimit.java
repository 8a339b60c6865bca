package org.aleator.benchmarks.provider;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;

/** How much of a small request is the JDK's own work, which no provider can spare. */
@Row(work = "One `SecureRandom` call, against a provider that does nothing")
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
