package org.aleator.benchmarks.provider;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;

/** Small requests, beside every other provider. */
@Row(work = "One `SecureRandom` call", target = 8)
public class SecureSmallRequests {
  @Benchmark
  public long aleator(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long nativePrng(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long sunDrbg(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long sha1Prng(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long corretto(Contender contender, SmallRequest request) {
    return request.from(contender);
  }

  @Benchmark
  public long bouncyCastle(Contender contender, SmallRequest request) {
    return request.from(contender);
  }
}
