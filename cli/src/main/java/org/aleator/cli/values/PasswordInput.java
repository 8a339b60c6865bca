package org.aleator.cli.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.SecretText;
import org.aleator.cli.terminal.Terminal;

/** Gets a password from a prompt, or else from standard input. */
final class PasswordInput {
  private static final String NAME = "the password";

  private PasswordInput() {}

  /** Returns it in UTF-8. A typed one is asked for twice if it {@code isNew}. */
  static byte[] read(Terminal terminal, boolean isNew) throws IOException {
    if (!terminal.inIsTerminal()) {
      String piped = SecretText.check(SecretText.decode(terminal.in(), NAME), NAME);
      if (!piped.equals(piped.strip())) {
        terminal.say(
            "warning: the password starts or ends with white space, which counts as part of it");
      }
      return piped.getBytes(UTF_8);
    }
    String password = prompt(terminal, "Password: ");
    if (isNew && !password.equals(prompt(terminal, "Again: "))) {
      throw Failure.badInput("the two passwords differ; try again");
    }
    return password.getBytes(UTF_8);
  }

  @SuppressWarnings("SystemConsoleNull") // It is null on JDK 17 and 25, if not on 22.
  private static String prompt(Terminal terminal, String question) throws IOException {
    Console console = System.console();
    if (console == null || !terminal.outIsTerminal()) {
      return promptByStty(terminal, question);
    }
    char[] typed = console.readPassword("%s", question);
    return SecretText.check(typed == null ? "" : new String(typed), NAME);
  }

  /** Java has no console once standard output is redirected, as in {@code key=$(aleator ...)}. */
  private static String promptByStty(Terminal terminal, String question) throws IOException {
    if (!stty("-echo")) {
      throw Failure.badInput("cannot hide what is typed here; pipe the password in instead");
    }
    Thread restore = new Thread(() -> stty("echo"));
    Runtime.getRuntime().addShutdownHook(restore);
    try {
      terminal.err().print(question);
      terminal.err().flush();
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int b = terminal.in().read(); b >= 0 && b != '\n'; b = terminal.in().read()) {
        line.write(b);
      }
      terminal.err().println();
      return SecretText.check(line.toString(UTF_8), NAME);
    } finally {
      Runtime.getRuntime().removeShutdownHook(restore);
      stty("echo");
    }
  }

  private static boolean stty(String mode) {
    try {
      Process stty =
          new ProcessBuilder("stty", mode).redirectInput(Redirect.INHERIT).start();
      return stty.onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
