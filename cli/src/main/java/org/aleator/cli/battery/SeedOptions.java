package org.aleator.cli.battery;

import java.util.HexFormat;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.FreshSeed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where each trial's seed comes from. */
final class SeedOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Seed.class,
      description = "Seed trial 1 with N, trial 2 with N + 1 and so on (default: fresh seeds).")
  private @Nullable Long seed;

  @Option(
      names = {"-x", "--hex-seed"},
      paramLabel = "HEX",
      description = "As --seed, in up to 8 bytes with the lowest first.")
  private @Nullable String hexSeed;

  boolean given() {
    return seed != null || hexSeed != null;
  }

  long seed(int trial) {
    if (hexSeed == null) {
      return seed == null ? FreshSeed.draw() : seed + trial - 1;
    }
    if (seed != null || !hexSeed.matches("(\\p{XDigit}{2}){1,8}")) {
      throw Failure.badInput("give either --seed, or --hex-seed with 1 to 8 pairs of hex digits");
    }
    String padded = hexSeed + "0".repeat(16 - hexSeed.length());
    return Long.reverseBytes(HexFormat.fromHexDigitsToLong(padded)) + trial - 1;
  }
}
