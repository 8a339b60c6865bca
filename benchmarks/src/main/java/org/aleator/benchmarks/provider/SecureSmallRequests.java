package org.aleator.benchmarks.provider;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** Small requests, beside every other provider. */
@Row(work = "One `SecureRandom` call with `cloneCheck=false`", target = 8)
@Fork(value = 1, jvmArgsAppend = "-Daleator.cloneCheck=false")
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
