package org.aleator.benchmarks.generators;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Uniform doubles with all 53 bits, beside each peer's xoshiro256++. */
@State(Scope.Thread)
public abstract class FillDoubles extends Xoshiro {
  FillDoubles() {}

  @Benchmark
  public double[] aleator() {
    lanes.fill(doubles);
    return doubles;
  }

  @Benchmark
  public double[] jdk() {
    return doublesFrom(jdk);
  }

  @Benchmark
  public double[] commonsRng() {
    return doublesFrom(commons);
  }

  @Benchmark
  public double[] dsiutils() {
    return doublesFrom(dsiutils);
  }

  /** With the widest vectors that the processor has. */
  @Row(work = "`Xoshiro256ppSimd.fill(double[4096])`", target = 3.5)
  @Fork(value = 1, jvmArgsAppend = Work.VECTORS)
  @Warmup(iterations = 3, time = 1)
  public static class Widest extends FillDoubles {}

  /** With 256-bit vectors. */
  @Row(work = "`fill(double[4096])`, `-XX:UseAVX=2`", target = 1)
  @Fork(
      value = 1,
      jvmArgsAppend = {Work.VECTORS, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"})
  @Warmup(iterations = 3, time = 1)
  public static class Avx2 extends FillDoubles {}

  /** Without the Vector API. */
  @Row(work = "`fill(double[4096])`, no JVM flag", target = 1)
  @Fork(1)
  public static class NoFlag extends FillDoubles {}
}
