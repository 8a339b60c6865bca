package org.aleator.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** {@code aleator simulate}: lists the processes, and has a subcommand that runs each. */
@Command(
    name = "simulate",
    description = {
      "Draw paths of a stochastic process; alone, list the processes.",
      "In place of PROCESS, --from FILE.json takes a fitted one from the report of estimate or calibrate."
    },
    synopsisSubcommandLabel = "[PROCESS]",
    commandListHeading = "Processes:%n")
public final class SimulateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--gallery",
      paramLabel = "FILE.html",
      description = "Draw every process with its defaults, on one page.")
  private @Nullable Path gallery;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (gallery != null) {
      Gallery.write(gallery, terminal);
      return 0;
    }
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
      simulate.addSubcommand(
          type.name(), RunCommand.spec(terminal, ProcessSource.of(type), OptionalDouble.empty()));
    }
  }

  /**
   * Returns the command that takes the place of {@code simulate} if its arguments name a report:
   * after {@code --from}, or as their first. The report settles which options there are.
   */
  public static Optional<CommandSpec> ofReport(Terminal terminal, List<String> arguments)
      throws IOException {
    Optional<String> file = report(arguments);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    SavedFit fit = SavedFit.read(terminal, file.get());
    String first = arguments.get(0);
    boolean hasWord = first.equals(file.get()) || !first.startsWith("-");
    if (hasWord && !first.equals(file.get()) && !first.equals(fit.name())) {
      throw Failure.badInput(
          file.get() + " is a fit of " + fit.name() + "; leave out '" + first + "'");
    }
    fit.cautions().forEach(terminal::say);
    CommandSpec spec = RunCommand.spec(terminal, ProcessSource.of(fit), fit.step());
    spec.addOption(OptionSpec.builder("--from")
        .type(String.class)
        .paramLabel("FILE.json")
        .description("The fit, whose values replace the defaults.")
        .build());
    if (hasWord) {
      spec.addPositional(PositionalParamSpec.builder()
          .type(String.class)
          .index("0")
          .hidden(true)
          .build());
    }
    return Optional.of(spec);
  }

  private static Optional<String> report(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith("--from=")) {
        return Optional.of(arguments.get(i).substring("--from=".length()));
      } else if (arguments.get(i).equals("--from")) {
        return Optional.of(arguments.stream()
            .skip(i + 1L)
            .findFirst()
            .orElseThrow(() -> Failure.badInput("--from needs the name of a JSON report, or -")));
      }
    }
    return arguments.stream().findFirst().filter(first -> first.matches("(?is)-|[^-].*\\.json"));
  }
}
