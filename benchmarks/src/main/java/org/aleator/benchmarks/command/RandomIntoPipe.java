package org.aleator.benchmarks.command;

import java.io.IOException;
import org.aleator.benchmarks.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/** Whole processes, start-up included, each writing 4 GiB into a pipe that {@code wc} empties. */
@Row(work = "`aleator random` into a pipe, 4 GiB, start-up included", target = 3)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class RandomIntoPipe {
  private static final long BYTES = 4L << 30;

  @Benchmark
  public void aleator() throws IOException, InterruptedException {
    drain("cli/target/aleator/bin/aleator random --bytes " + BYTES);
  }

  @Benchmark
  public void devUrandom() throws IOException, InterruptedException {
    drain("dd if=/dev/urandom bs=65536 count=" + BYTES / 65536 + " iflag=fullblock status=none");
  }

  private static void drain(String writer) throws IOException, InterruptedException {
    String script = "[ $(" + writer + " | wc -c) -eq " + BYTES + " ]";
    if (new ProcessBuilder("sh", "-c", script).inheritIO().start().waitFor() != 0) {
      throw new IOException(writer + " did not write " + BYTES + " bytes");
    }
  }
}
