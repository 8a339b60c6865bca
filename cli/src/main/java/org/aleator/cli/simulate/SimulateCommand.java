package org.aleator.cli.simulate;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code aleator simulate}: lists the processes, and has a subcommand that runs each. */
@Command(
    name = "simulate",
    description = "Draw paths of a stochastic process; alone, list the processes.",
    synopsisSubcommandLabel = "[PROCESS]",
    commandListHeading = "Processes:%n")
public final class SimulateCommand implements Callable<Integer> {
  private final Terminal terminal;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    for (ProcessType type : Processes.all()) {
      StringJoiner options = new StringJoiner(" ");
      type.typedParameters()
          .forEach(parameter -> options.add(ProcessOptions.withDefault(parameter)));
      terminal.printLine("%-17s %s", type.name(), type.summary());
      terminal.printLine("%-17s %s", "", options);
    }
    terminal.println("");
    terminal.println(
        "The values are the defaults. For more, see 'aleator simulate PROCESS --help'.");
    return 0;
  }

  /** Gives {@code simulate} a subcommand for the process of that name, or else for each process. */
  public static void addProcesses(CommandLine simulate, Terminal terminal, String name) {
    List<ProcessType> named =
        Processes.all().stream().filter(type -> type.name().equals(name)).toList();
    for (ProcessType type : named.isEmpty() ? Processes.all() : named) {
      simulate.addSubcommand(type.name(), RunCommand.spec(terminal, type));
    }
  }
}
