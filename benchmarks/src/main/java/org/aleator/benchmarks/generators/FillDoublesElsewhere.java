package org.aleator.benchmarks.generators;

import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Doubles on lesser JVMs and processors, which must never be slower than our own scalar loop. */
@State(Scope.Thread)
public abstract class FillDoublesElsewhere extends Xoshiro {
  FillDoublesElsewhere() {}

  @Benchmark
  public double[] aleator() {
    lanes.fill(doubles);
    return doubles;
  }

  @Benchmark
  public double[] scalarLoop() {
    return doublesFrom(scalar);
  }

  /** With 128-bit vectors. */
  @Row(work = "`fill(double[4096])`, `-XX:UseAVX=0`", target = 1)
  @Fork(
      value = 1,
      jvmArgsAppend = {Work.VECTORS, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=0"})
  @Warmup(iterations = 3, time = 1)
  public static class Sse extends FillDoublesElsewhere {}

  /** With 128-bit registers and without the Vector API. */
  @Row(work = "`fill(double[4096])`, `-XX:UseAVX=0` and no Vector API", target = 1)
  @Fork(
      value = 1,
      jvmArgsAppend = {"-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=0"})
  public static class SseNoFlag extends FillDoublesElsewhere {}

  /** Without the optimising compiler. */
  @Row(work = "`fill(double[4096])`, C1 only", target = 1)
  @Fork(
      value = 1,
      jvmArgsAppend = {Work.VECTORS, "-XX:TieredStopAtLevel=1"})
  public static class QuickCompiler extends FillDoublesElsewhere {}
}
