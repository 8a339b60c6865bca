package org.aleator.cli.qcicada;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.DeviceException;
import org.aleator.devices.qcicada.Config;
import org.aleator.devices.qcicada.QCicada;
import org.aleator.devices.qcicada.Trust;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Copies a unit's own bytes, with no DRBG behind them, to a file or a pipe. */
@Command(name = "read", description = "Write the unit's own bytes, by default signed and checked.")
final class ReadCommand extends UnitCommand {
  private enum Method {
    VERIFIED,
    ONE_SHOT,
    CONTINUOUS
  }

  @Option(
      names = "--bytes",
      paramLabel = "N",
      description = "How many. Without it, output into a pipe is endless.")
  private @Nullable Long bytes;

  @Option(names = "--hex", description = "Write hex digits.")
  private boolean hex;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write a file, whole or not at all.")
  private @Nullable Path output;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "verified (the default); or, unchecked and in any mode, one-shot or continuous.")
  private String methodName = "verified";

  @Mixin
  private final TrustOptions trustOptions = new TrustOptions();

  ReadCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    Method method = Words.parse("--method", methodName, Method.class);
    Path file = output == null || output.toString().equals("-") ? null : output;
    checkUsage(method, file);
    Trust trust = method == Method.VERIFIED ? trustOptions.trust() : Trust.unauthenticated();
    try (QCicada unit = open()) {
      if (file == null) {
        copy(stream(unit, method, trust), terminal.out());
      } else {
        AtomicFile.write(file, out -> copy(stream(unit, method, trust), out));
      }
    }
  }

  private void checkUsage(Method method, @Nullable Path file) {
    boolean onScreen = file == null && terminal.outIsTerminal();
    if (method != Method.VERIFIED && trustOptions.given()) {
      throw Failure.badInput("--method " + methodName + " checks no signature; leave out the key");
    } else if (bytes != null) {
      Bounds.check("--bytes", bytes, 0, Long.MAX_VALUE);
    } else if (file != null || onScreen) {
      throw Failure.badInput("only a pipe can take endless output; add --bytes N");
    }
    if (onScreen && !hex) {
      throw Failure.badInput("raw bytes would garble the terminal; add --hex or --output FILE");
    } else if (file != null) {
      AtomicFile.checkWritable(file);
    }
  }

  private InputStream stream(QCicada unit, Method method, Trust trust) throws DeviceException {
    if (method == Method.VERIFIED) {
      return unit.verifiedStream(trust);
    }
    Config.Output mode = unit.config().output();
    if (mode != Config.Output.CONDITIONED) {
      terminal.say("the unit is in " + Spelling.of(mode) + " mode, so these bytes are not uniform");
    }
    return method == Method.ONE_SHOT ? unit.inputStream() : unit.continuousStream();
  }

  private void copy(InputStream in, OutputStream out) throws IOException {
    long total = bytes == null ? Long.MAX_VALUE : bytes;
    byte[] buffer = new byte[4096];
    try (in;
        Progress progress = new Progress(terminal, "reading", total)) {
      for (long left = total; left > 0; ) {
        int count = in.read(buffer, 0, (int) Math.min(buffer.length, left));
        if (hex) {
          out.write(HexFormat.of().formatHex(buffer, 0, count).getBytes(US_ASCII));
        } else {
          out.write(buffer, 0, count);
        }
        // The unit is slow, and a reader should not wait for a buffer to fill.
        out.flush();
        left -= count;
        if (output != null) {
          progress.advance(count);
        }
      }
    }
    if (hex) {
      out.write('\n');
    }
  }
}
