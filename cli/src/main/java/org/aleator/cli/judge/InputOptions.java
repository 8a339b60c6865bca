package org.aleator.cli.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.FreshSeed;
import org.aleator.cli.terminal.Terminal;
import org.aleator.cli.terminal.TokenOption;
import org.aleator.conformance.input.Encoding;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.report.InputJudge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say where the data comes from. */
final class InputOptions {
  private static final long MOST_BYTES = 1L << 46;
  private static final String PLAIN = Input.of(new byte[0]).toString();

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The data; - is standard input.")
  private @Nullable Path file;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "Judge an algorithm that 'aleator list' shows, or a generator of the JDK.")
  private @Nullable String algorithm;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Seed.class,
      description = "The seed of a seeded algorithm.")
  private @Nullable Long seed;

  @Option(names = "--server", paramLabel = "URL", description = "Judge a running 'aleator serve'.")
  private @Nullable String server;

  @Mixin
  private final TokenOption token = new TokenOption();

  @Mixin
  private final LayoutOptions layout = new LayoutOptions();

  @Option(
      names = "--bytes",
      paramLabel = "N",
      description = "Judge no more than the first N bytes.")
  private @Nullable Long bytes;

  /** Opens the data. A source that never ends gives {@code usualBytes} unless told otherwise. */
  Input open(Terminal terminal, long usualBytes) throws IOException {
    check();
    long limit = bytes == null ? usualBytes : Bounds.check("--bytes", bytes, 1, MOST_BYTES);
    if (algorithm != null) {
      if (seed == null && JudgedAlgorithms.takesSeed(algorithm)) {
        seed = FreshSeed.draw();
      }
      return Input.of(JudgedAlgorithms.open(algorithm, seed), limit);
    }
    if (server != null) {
      return Input.of(ServerStream.open(server, token.read(terminal)), Encoding.RAW)
          .limit(limit);
    }
    Input input = read(terminal, Objects.requireNonNull(file));
    return bytes == null ? input : input.limit(limit);
  }

  /** Opens a file in the chosen layout. */
  Input read(Terminal terminal, Path path) throws IOException {
    return isStandardInput(path)
        ? Input.open(terminal.in(), layout.layout())
        : Input.open(path, layout.layout());
  }

  /** Says how an input is read, unless that is as plain bytes, and what doubts there are. */
  static void announce(Terminal terminal, Input input, String name) throws IOException {
    List<String> warnings = input.warnings();
    if (!input.toString().equals(PLAIN)) {
      terminal.say("reading " + name + " as " + input);
    }
    warnings.forEach(warning -> terminal.say("warning: " + name + ": " + warning));
  }

  /** Returns the judge of what {@link #open} gave. */
  InputJudge judge(Input input) {
    return isGenerated()
        ? InputJudge.ofAlgorithm(input, name())
        : InputJudge.ofCapture(input, name());
  }

  private void check() {
    if (Stream.of(file, algorithm, server).filter(Objects::nonNull).count() != 1) {
      throw Failure.badInput(
          "name one source: a file, - for standard input, --algorithm NAME or --server URL");
    }
    if (seed != null && algorithm == null) {
      throw Failure.badInput("--seed applies only to --algorithm; drop it");
    }
    if (file == null) {
      layout.checkUnused();
    }
  }

  /** Returns whether it is an algorithm or a server. */
  boolean isGenerated() {
    return file == null;
  }

  boolean isAlgorithm() {
    return algorithm != null;
  }

  /** Returns whether it is a device or a named pipe that will be read for as long as it lasts. */
  boolean mayNeverEnd() {
    return file != null && bytes == null && !isStandardInput(file) && !Files.isRegularFile(file);
  }

  /** Returns about how many bytes there will be, for a progress bar, or zero if that is unknown. */
  long expectedBytes(long usualBytes) {
    if (bytes != null) {
      return bytes;
    }
    return file == null ? usualBytes : file.toFile().length();
  }

  /** Returns whether the data is in this very file. */
  boolean isIn(Path other) throws IOException {
    return isSame(file, other);
  }

  static boolean isSame(@Nullable Path one, Path other) throws IOException {
    return one != null && Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  String name() {
    if (file != null) {
      return name(file);
    }
    return Terminal.printable(
        server != null ? server : algorithm + (seed == null ? "" : ", seed " + seed));
  }

  static String name(Path path) {
    return isStandardInput(path) ? "standard input" : Terminal.printable(path.toString());
  }

  private static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }
}
