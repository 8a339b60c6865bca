package org.aleator.cli.values;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.aleator.cli.random.AlgorithmOptions;
import org.aleator.cli.random.WholeNumber;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints numbers, taking the flags of classical_rng's programs. */
@Command(name = "numbers", description = "Print random numbers, one per line.", sortOptions = false)
public final class NumbersCommand implements Callable<Integer> {
  private static final UniformRange WORDS =
      new UniformRange(BigInteger.ZERO, BigInteger.TWO.pow(64).subtract(BigInteger.ONE));

  private final Terminal terminal;

  @Option(
      names = {"--num-values", "--num_values"},
      paramLabel = "N",
      description = "How many. Default: 10.")
  private long count = 10;

  @Option(names = "--format", paramLabel = "FORMAT", description = "decimal (the default) or hex.")
  private Radix radix = Radix.DECIMAL;

  @Option(
      names = {"--range-min", "--range_min"},
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "The smallest value. Default: 0.")
  private BigInteger least = BigInteger.ZERO;

  @Option(
      names = {"--range-max", "--range_max"},
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "The largest value, included. Without it, unsigned 64-bit words.")
  private @Nullable BigInteger most;

  @Option(names = "--float", description = "Fractions in [0, 1), cut to six decimals.")
  private boolean fractions;

  @Option(names = "--benchmark", description = "Time the algorithm instead of printing values.")
  private boolean benchmark;

  @Option(
      names = {"--benchmark-size", "--benchmark_size"},
      paramLabel = "N",
      description = "How many 64-bit words to time. Default: 10000000.")
  private long benchmarkSize = 10_000_000;

  @Option(names = "--quiet", description = "Leave out the banner on standard error.")
  private boolean quiet;

  @Mixin
  private final AlgorithmOptions algorithm = new AlgorithmOptions();

  NumbersCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Bounds.check("--num-values", count, 0, Long.MAX_VALUE);
    Bounds.check("--benchmark-size", benchmarkSize, 1, Long.MAX_VALUE);
    Function<RandomGenerator, String> line = lineMaker();
    RandomGenerator random = algorithm.open();
    if (!quiet) {
      terminal.say("numbers from " + algorithm.name());
    }
    if (benchmark) {
      time(random);
    } else {
      for (long i = 0; i < count; i++) {
        terminal.println(line.apply(random));
      }
    }
    return 0;
  }

  /** As in classical_rng, fractions win over a range and a range over hex, but not in silence. */
  private Function<RandomGenerator, String> lineMaker() {
    UniformRange range = range();
    if (fractions) {
      if (range != null || radix == Radix.HEX) {
        terminal.say("--float gives decimal fractions in [0, 1), whatever the range or format");
      }
      // Rounding could print 1.000000.
      return random ->
          new BigDecimal(random.nextDouble()).setScale(6, RoundingMode.DOWN).toPlainString();
    }
    if (range == null) {
      return random -> radix.spell(WORDS.draw(random));
    }
    if (radix == Radix.HEX) {
      terminal.say("values in a range are written in decimal, whatever the format");
    }
    return random -> range.draw(random).toString();
  }

  private @Nullable UniformRange range() {
    // classical_rng spells "no range" as a greatest value of -1.
    if (least.signum() == 0 && (most == null || most.equals(BigInteger.ONE.negate()))) {
      return null;
    }
    if (most == null) {
      throw Failure.badInput("--range-min needs an upper end; add --range-max");
    }
    if (least.compareTo(most) > 0) {
      throw Failure.badInput("--range-min " + least + " must not exceed --range-max " + most);
    }
    return new UniformRange(least, most);
  }

  private void time(RandomGenerator random) throws IOException {
    long checksum = 0;
    long start = System.nanoTime();
    for (long i = 0; i < benchmarkSize; i++) {
      checksum ^= random.nextLong();
    }
    double nanoseconds = (double) Math.max(1, System.nanoTime() - start);
    // Printing the checksum keeps the compiler from dropping the loop.
    terminal.printLine(
        "%d values in %.3f s: %.1f million a second, %.2f ns each, warm-up included (xor %016x)",
        benchmarkSize,
        nanoseconds / 1e9,
        1e3 * benchmarkSize / nanoseconds,
        nanoseconds / benchmarkSize,
        checksum);
  }
}
