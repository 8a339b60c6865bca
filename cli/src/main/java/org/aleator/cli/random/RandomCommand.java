package org.aleator.cli.random;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import java.util.random.RandomGenerator;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes bytes from any algorithm. */
@Command(name = "random", description = "Write random bytes from any algorithm.")
public final class RandomCommand implements Callable<Integer> {
  /**
   * Half of a Linux pipe, so that the reader can empty one half while the other is made. It is a
   * whole number of words, so no generator drops a byte.
   */
  private static final int CHUNK = 1 << 15;

  private final Terminal terminal;

  @Mixin
  private final AlgorithmOptions algorithm = new AlgorithmOptions();

  @Option(
      names = "--bytes",
      paramLabel = "N",
      description = "How many. Without it, output into a pipe is endless.")
  private @Nullable Long bytes;

  @Option(names = "--hex", description = "Write one line of hex digits instead of raw bytes.")
  private boolean hex;

  RandomCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (terminal.outIsTerminal() && !hex) {
      throw Failure.badInput(
          "raw bytes would garble the terminal; add --bytes 32 --hex, or redirect the output");
    }
    if (bytes == null && (terminal.outIsTerminal() || terminal.outIsFile())) {
      throw Failure.badInput("endless output only goes into a pipe; add --bytes N");
    }
    long left = bytes == null ? Long.MAX_VALUE : Bounds.check("--bytes", bytes, 0, Long.MAX_VALUE);
    RandomGenerator random = algorithm.open();
    byte[] chunk = new byte[CHUNK];
    for (; left > 0; left -= chunk.length) {
      if (left < chunk.length) {
        chunk = new byte[(int) left];
      }
      random.nextBytes(chunk);
      terminal.out().write(hex ? HexFormat.of().formatHex(chunk).getBytes(US_ASCII) : chunk);
    }
    if (hex) {
      terminal.println("");
    }
    return 0;
  }
}
