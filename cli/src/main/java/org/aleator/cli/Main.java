package org.aleator.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aleator.cli.battery.ResultsCommand;
import org.aleator.cli.battery.StressCommand;
import org.aleator.cli.calibrate.CalibrateCommand;
import org.aleator.cli.camera.CameraCommand;
import org.aleator.cli.catalogue.DoctorCommand;
import org.aleator.cli.catalogue.ListCommand;
import org.aleator.cli.diagnose.DiagnoseCommand;
import org.aleator.cli.estimate.EstimateCommand;
import org.aleator.cli.judge.TestCommand;
import org.aleator.cli.price.ImpliedVolatilityCommand;
import org.aleator.cli.price.PriceCommand;
import org.aleator.cli.qcicada.QCicadaCommand;
import org.aleator.cli.random.RandomCommand;
import org.aleator.cli.serve.ServeCommand;
import org.aleator.cli.simulate.SimulateCommand;
import org.aleator.cli.surrogate.SurrogateCommand;
import org.aleator.cli.terminal.CommandLines;
import org.aleator.cli.terminal.Terminal;
import org.aleator.cli.values.DeriveKeyCommand;
import org.aleator.cli.values.NumbersCommand;
import org.aleator.cli.values.PrimeCommand;
import org.aleator.cli.values.TokenCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The {@code aleator} command, which lists all the others. */
@Command(
    name = "aleator",
    description =
        "Random bytes, hardware entropy, stochastic processes, prices and randomness tests.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS = List.of(
      RandomCommand.class,
      NumbersCommand.class,
      TokenCommand.class,
      PrimeCommand.class,
      DeriveKeyCommand.class,
      ListCommand.class,
      DoctorCommand.class,
      CameraCommand.class,
      QCicadaCommand.class,
      TestCommand.class,
      StressCommand.class,
      ResultsCommand.class,
      SimulateCommand.class,
      DiagnoseCommand.class,
      EstimateCommand.class,
      PriceCommand.class,
      ImpliedVolatilityCommand.class,
      SurrogateCommand.class,
      CalibrateCommand.class,
      ServeCommand.class,
      CompletionCommand.class);

  private Main() {}

  /** Runs on this process's streams and exits. */
  public static void main(String[] arguments) {
    CommandLines.prepareProcess();
    System.exit(run(Terminal.system(), arguments));
  }

  /** Runs one command line and returns its exit code. */
  public static int run(Terminal terminal, String... arguments) {
    return CommandLines.run(() -> parser(terminal, arguments), terminal, arguments);
  }

  /** Returns a parser for the command that the arguments name, or else for all commands. */
  static CommandLine parser(Terminal terminal, String... arguments) throws IOException {
    CommandLine line = new CommandLine(new Main(), injecting(terminal));
    // Building every command's options would slow the start of each.
    String first = arguments.length > 0 ? arguments[0] : "";
    if (first.equals("simulate")) {
      Optional<CommandSpec> fitted =
          SimulateCommand.ofReport(terminal, List.of(arguments).subList(1, arguments.length));
      if (fitted.isPresent()) {
        return line.addSubcommand(first, fitted.get());
      }
    }
    List<Class<?>> named = COMMANDS.stream()
        .filter(command -> command.getAnnotation(Command.class).name().equals(first))
        .limit(1)
        .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    String second = arguments.length > 1 ? arguments[1] : "";
    CommandLine simulate = line.getSubcommands().get("simulate");
    if (simulate != null) {
      SimulateCommand.addProcesses(simulate, terminal, second);
    }
    CommandLine price = line.getSubcommands().get("price");
    if (price != null) {
      PriceCommand.addProducts(price, terminal, second);
    }
    CommandLine implied = line.getSubcommands().get("implied-volatility");
    if (implied != null) {
      ImpliedVolatilityCommand.addTerms(implied.getCommandSpec());
    }
    CommandLine calibrate = line.getSubcommands().get("calibrate");
    if (calibrate != null) {
      CalibrateCommand.addModels(calibrate, terminal, second);
    }
    return line;
  }

  /** Hands the terminal to each command whose constructor takes one. */
  private static IFactory injecting(Terminal terminal) {
    return new IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        try {
          var constructor = type.getDeclaredConstructor(Terminal.class);
          constructor.setAccessible(true);
          return constructor.newInstance(terminal);
        } catch (NoSuchMethodException e) {
          return CommandLine.defaultFactory().create(type);
        }
      }
    };
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"aleator " + (version == null ? "(not packaged)" : version)};
    }
  }
}
