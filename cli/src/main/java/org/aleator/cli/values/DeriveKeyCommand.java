package org.aleator.cli.values;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.aleator.cli.random.SecureOption;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Derives a key from a password, and prints all that is needed to derive it again. */
@Command(
    name = "derive-key",
    description = "Derive a key from a password, given at a prompt or on standard input.",
    sortOptions = false)
public final class DeriveKeyCommand implements Callable<Integer> {
  private enum Kdf {
    ARGON2ID,
    PBKDF2
  }

  private final Terminal terminal;

  @Option(
      names = "--kdf",
      paramLabel = "NAME",
      description = "argon2id (the default) or pbkdf2, which uses HMAC-SHA-256.")
  private Kdf kdf = Kdf.ARGON2ID;

  @Option(names = "--length", paramLabel = "N", description = "Key bytes, 16 to 1024. Default: 32.")
  private int length = 32;

  @Option(
      names = "--salt",
      paramLabel = "HEX",
      description = "The salt of an earlier run, to get its key again. Default: 16 fresh bytes.")
  private @Nullable String salt;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Default: 3 for argon2id, 600000 for pbkdf2.")
  private @Nullable Integer iterations;

  @Option(
      names = "--memory",
      paramLabel = "KIB",
      description = "The memory that argon2id uses, in KiB. Default: 65536.")
  private @Nullable Integer memory;

  @Option(
      names = "--parallelism",
      paramLabel = "N",
      description = "The number of lanes that argon2id uses. Default: 4.")
  private @Nullable Integer parallelism;

  // Known only so that its refusal can give the reason, and does not echo it.
  @Option(names = "--password", hidden = true)
  private @Nullable String exposedPassword;

  @Mixin
  private final SecureOption algorithm = new SecureOption();

  @Mixin
  private final ReportFormat format = new ReportFormat();

  DeriveKeyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (exposedPassword != null) {
      throw Failure.badInput(
          "other users can see a command line; give the password at the prompt or pipe it in");
    }
    Bounds.check("--length", length, 16, 1024);
    KeyDerivation derivation = derivation();
    byte[] saltBytes = salt(algorithm.open());
    byte[] key = derivation.derive(PasswordInput.read(terminal, salt == null), saltBytes, length);

    Map<String, Object> report = new LinkedHashMap<>();
    if (format.isJson()) {
      report.put("formatVersion", 1);
    }
    report.put("key", HexFormat.of().formatHex(key));
    report.put("salt", HexFormat.of().formatHex(saltBytes));
    report.putAll(derivation.options());
    report.put("length", length);
    if (format.isJson()) {
      ReportFormat.printJson(terminal, report);
    } else {
      for (Map.Entry<String, Object> entry : report.entrySet()) {
        terminal.println(entry.getKey() + ": " + entry.getValue());
      }
    }
    return 0;
  }

  /** People derive their keys again with these defaults, so they can never change. */
  private KeyDerivation derivation() {
    if (kdf == Kdf.ARGON2ID) {
      return new KeyDerivation.Argon2id(
          requireNonNullElse(iterations, 3),
          requireNonNullElse(memory, 65_536),
          requireNonNullElse(parallelism, 4));
    }
    if (memory != null || parallelism != null) {
      throw Failure.badInput("pbkdf2 has no --memory or --parallelism; drop them");
    }
    return new KeyDerivation.Pbkdf2(requireNonNullElse(iterations, 600_000));
  }

  private byte[] salt(SecureRandom random) {
    if (salt == null) {
      byte[] fresh = new byte[16];
      random.nextBytes(fresh);
      return fresh;
    }
    if (salt.length() % 2 != 0 || !salt.matches("\\p{XDigit}{16,2048}")) {
      throw Failure.badInput("--salt must be 8 to 1024 bytes in hex, but was '" + salt + "'");
    }
    return HexFormat.of().parseHex(salt);
  }
}
