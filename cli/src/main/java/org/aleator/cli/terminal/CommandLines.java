package org.aleator.cli.terminal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Parses a command line, runs its command and turns the end of that into an exit code. */
public final class CommandLines {
  private CommandLines() {}

  /** Sets what the JVM and picocli read once, so a main method calls it first. */
  public static void prepareProcess() {
    System.setProperty("java.awt.headless", "true");
    System.getProperties()
        .putIfAbsent("java.util.logging.SimpleFormatter.format", "aleator: %5$s%n");
    // No option is of these types, and picocli would load their classes at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** Runs the command that the arguments choose among a parser's, and returns its exit code. */
  public static int run(Callable<CommandLine> parser, Terminal terminal, String... arguments) {
    int exit;
    try {
      exit = configure(parser.call(), terminal).execute(arguments);
    } catch (Exception | Error e) {
      // Left to the JVM it would exit with 1, which means that the data failed its test.
      exit = Failure.report(e, terminal);
    }
    try {
      terminal.flush();
      return exit;
    } catch (IOException e) {
      return exit == 0 ? Failure.report(e, terminal) : exit;
    }
  }

  /** Sets up a parser and its subcommands, all of which it must have by now. */
  private static CommandLine configure(CommandLine parser, Terminal terminal) {
    return parser
        .setOut(terminal.helpWriter())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(int.class, OptionNumbers::toInt)
        .registerConverter(Integer.class, OptionNumbers::toInt)
        .registerConverter(long.class, OptionNumbers::toLong)
        .registerConverter(Long.class, OptionNumbers::toLong)
        .registerConverter(double.class, OptionNumbers::decimal)
        .registerConverter(Double.class, OptionNumbers::decimal)
        .setParameterExceptionHandler((e, all) -> badUsage(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> Failure.report(e, terminal));
  }

  private static int badUsage(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    if (command.getParseResult() != null && isBareGroup(command, e)) {
      command.usage(terminal.err());
    } else {
      String name = command.getCommandSpec().qualifiedName();
      terminal.say(e.getMessage() + "; see '" + name + " --help'");
    }
    return Failure.BAD_INPUT;
  }

  private static boolean isBareGroup(CommandLine command, ParameterException e) {
    return !command.getSubcommands().isEmpty()
        && "Missing required subcommand".equals(e.getMessage());
  }
}
