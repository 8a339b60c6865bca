package org.aleator.benchmarks.provider;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Threads;

/** The throughput of two threads together, over that of one. */
@Row(work = "One `SecureRandom` shared by 2 threads", target = 1.7)
public class SecureTwoThreads {
  @Benchmark
  @Threads(2)
  public long aleator(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long aleatorOnOneThread(Contender contender, SmallRequest request) {
    return request.from(contender);
  }
}
