package org.aleator.learning.command;

import org.aleator.cli.terminal.CommandLines;
import org.aleator.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Parses the command line, runs a command and turns its end into an exit code. */
@Command(
    name = "aleator-lstm",
    description = "An LSTM that estimates H and theta of a fractional Ornstein-Uhlenbeck path.")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs on this process's streams and exits. */
  public static void main(String[] arguments) {
    CommandLines.prepareProcess();
    System.exit(run(Terminal.system(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    return CommandLines.run(
        () -> new CommandLine(new Main())
            .addSubcommand(new TrainCommand(terminal))
            .addSubcommand(new EvaluateCommand(terminal))
            .addSubcommand(new PredictCommand(terminal)),
        terminal,
        arguments);
  }
}
