package org.aleator.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The HTTP service's bearer token. It is never an argument, since other users can see those. */
public final class TokenOption {
  private static final String VARIABLE = "ALEATOR_TOKEN";

  /** Half of what the server allows for all of a request's headers. */
  private static final int LONGEST = 4096;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds the bearer token. Default: the variable " + VARIABLE + ", or no token.")
  private @Nullable Path file;

  /**
   * Returns the token, which is safe to put in a header, or null for none. An empty one is an
   * error, not an open door.
   */
  public @Nullable String read(Terminal terminal) throws IOException {
    if (file == null) {
      String value = terminal.environment().get(VARIABLE);
      return value == null ? null : check(value, VARIABLE);
    }
    try (InputStream in = terminal.open(file)) {
      return check(SecretText.decode(in, file.toString()), file.toString());
    }
  }

  private static String check(String text, String where) {
    String token = SecretText.check(text.strip(), where);
    if (token.length() > LONGEST || !token.matches("[!-~]+")) {
      throw Failure.badInput("the token in " + where + " must be 1 to " + LONGEST
          + " ASCII characters with no space; 'aleator token' makes one");
    }
    return token;
  }
}
