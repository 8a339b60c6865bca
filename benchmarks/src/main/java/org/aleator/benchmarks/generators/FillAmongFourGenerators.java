package org.aleator.benchmarks.generators;

import java.util.List;
import org.aleator.benchmarks.Row;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A scalar generator's fills in a program that uses three others, beside one that uses no other.
 */
@Row(work = "`Sfc64` among four scalar generators, against alone", target = 0.9)
@State(Scope.Thread)
public class FillAmongFourGenerators extends Work {
  @Param({"long", "double", "Gaussian"})
  public String fill = "";

  private final Generator random = Generators.of("Sfc64", 1);

  /** Shows the compiler four generators before the measured one runs. */
  @State(Scope.Thread)
  public static class Others {
    @Setup
    public void useThem(FillAmongFourGenerators row) {
      List<Generator> generators = List.of(
          Generators.of("Xoshiro256pp", 1),
          Generators.of("Pcg64", 1),
          Generators.of("Xoroshiro128Plus", 1),
          Generators.of("Sfc64", 2));
      for (int i = 0; i < 5000; i++) {
        generators.forEach(row::fillFrom);
      }
    }
  }

  @Benchmark
  public Object aleator(Others others) {
    return fillFrom(random);
  }

  @Benchmark
  public Object alone() {
    return fillFrom(random);
  }

  private Object fillFrom(Generator generator) {
    switch (fill) {
      case "long" -> generator.fill(longs);
      case "double" -> generator.fill(doubles);
      default -> generator.fillGaussian(doubles);
    }
    return this;
  }
}
