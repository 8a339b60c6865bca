package org.aleator.cli.values;

import java.io.IOException;
import java.math.BigInteger;
import java.util.concurrent.Callable;
import org.aleator.cli.random.SecureOption;
import org.aleator.cli.random.WholeNumber;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints random primes. */
@Command(name = "prime", description = "Print random primes.", sortOptions = false)
public final class PrimeCommand implements Callable<Integer> {
  private static final int MOST_BITS = 8192;
  private static final BigInteger DEFAULT_LOWER = BigInteger.TWO.pow(62);
  private static final BigInteger DEFAULT_UPPER = BigInteger.TWO.pow(63);

  private final Terminal terminal;

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "A prime of exactly this many bits, 2 to " + MOST_BITS + ".")
  private @Nullable Integer bits;

  @Option(
      names = {"--prime-lower", "--prime_lower"},
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "The smallest value. Default: 2^62, or 2 when only the largest is given.")
  private @Nullable BigInteger lower;

  @Option(
      names = {"--prime-upper", "--prime_upper"},
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "The largest value, included. Default: 2^63.")
  private @Nullable BigInteger upper;

  @Option(
      names = {"--mixing-rounds", "--mixing_rounds"},
      paramLabel = "N",
      description = "The minimum number of primality rounds, at most 1000. Default: 20.")
  private int rounds = 20;

  @Option(
      names = {"--count", "--num-values", "--num_values"},
      paramLabel = "N",
      description = "How many. Default: 1.")
  private long count = 1;

  @Option(names = "--format", paramLabel = "FORMAT", description = "decimal (the default) or hex.")
  private Radix radix = Radix.DECIMAL;

  @Mixin
  private final SecureOption algorithm = new SecureOption();

  PrimeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Bounds.check("--mixing-rounds", rounds, 1, 1000);
    Bounds.check("--count", count, 1, Long.MAX_VALUE);
    UniformRange range = bits == null ? between() : ofLength(bits);
    PrimeSearch search = new PrimeSearch(algorithm.open(), rounds);
    for (long i = 0; i < count; i++) {
      terminal.println(radix.spell(search.pick(range)));
      terminal.flush();
    }
    return 0;
  }

  private UniformRange ofLength(int length) {
    if (lower != null || upper != null) {
      throw Failure.badInput("--bits sets the range itself; drop --prime-lower and --prime-upper");
    }
    Bounds.check("--bits", length, 2, MOST_BITS);
    return new UniformRange(
        BigInteger.TWO.pow(length - 1), BigInteger.TWO.pow(length).subtract(BigInteger.ONE));
  }

  private UniformRange between() {
    BigInteger most = upper == null ? DEFAULT_UPPER : upper;
    BigInteger least = lower;
    if (least == null) {
      least = upper == null ? DEFAULT_LOWER : BigInteger.TWO.min(most);
    }
    if (least.signum() < 0 || most.bitLength() > MOST_BITS) {
      throw Failure.badInput("the range must lie in [0, 2^" + MOST_BITS + ")");
    }
    if (least.compareTo(most) > 0) {
      throw Failure.badInput("--prime-lower " + least + " must not exceed --prime-upper " + most);
    }
    return new UniformRange(least, most);
  }
}
