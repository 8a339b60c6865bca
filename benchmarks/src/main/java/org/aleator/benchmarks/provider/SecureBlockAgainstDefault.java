package org.aleator.benchmarks.provider;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A key, a nonce or a UUID, beside the JDK's default, which also reads the clock for each. */
@Row(work = "`SecureRandom.nextBytes`, 16 bytes, against the JDK's default", target = 4)
@State(Scope.Thread)
public class SecureBlockAgainstDefault {
  private final byte[] bytes = new byte[16];

  @Benchmark
  public byte[] aleator(Contender contender) {
    contender.random.nextBytes(bytes);
    return bytes;
  }

  @Benchmark
  public byte[] nativePrng(Contender contender) {
    return aleator(contender);
  }
}
