package org.aleator.cli.surrogate;

import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.FreshSeed;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed, the threads and the progress bar that training and scoring share. */
final class RunOptions {
  private static final int PERCENT = 100;

  @Option(
      names = "--seed",
      converter = Seed.class,
      paramLabel = "S",
      description = "Default: a fresh one, which is printed.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one thread per processor. The result does not depend on it.")
  private int threads;

  long seed() {
    if (seed == null) {
      seed = FreshSeed.draw();
    }
    return seed;
  }

  int threads() {
    return (int) Bounds.check("--threads", threads, 0, 4096);
  }

  /** Runs work that reports the share done, under a progress bar. */
  static <R> R withProgress(Terminal terminal, String label, Function<DoubleConsumer, R> work) {
    try (Progress progress = new Progress(terminal, label, PERCENT)) {
      long[] shown = {0};
      return work.apply(share -> {
        long percent = (long) (share * PERCENT);
        progress.advance(percent - shown[0]);
        shown[0] = percent;
      });
    }
  }
}
