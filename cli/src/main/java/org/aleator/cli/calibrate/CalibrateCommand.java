package org.aleator.cli.calibrate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.calibration.Calibration;
import org.aleator.processes.catalogue.Processes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code aleator calibrate}, which has a subcommand for each model. */
@Command(
    name = "calibrate",
    description = "Fit a model or a volatility surface to option quotes.",
    synopsisSubcommandLabel = "MODEL",
    commandListHeading = "Models:%n")
public final class CalibrateCommand {
  private static final String BLACK_SCHOLES = "black-scholes";

  private CalibrateCommand() {}

  /** Gives {@code calibrate} the subcommand of that name, or else every one. */
  public static void addModels(CommandLine calibrate, Terminal terminal, String name) {
    Map<String, Supplier<CommandSpec>> models = new LinkedHashMap<>();
    Calibration.models().forEach(model -> models.put(model, () -> priceModel(terminal, model)));
    models.put("sabr", () -> CommandSpec.forAnnotatedObject(new SabrCommand(terminal)));
    models.put("svi", () -> CommandSpec.forAnnotatedObject(new SurfaceCommand.Slices(terminal)));
    models.put("ssvi", () -> CommandSpec.forAnnotatedObject(new SurfaceCommand.Whole(terminal)));
    models.put("hull-white", () -> HullWhiteCommand.spec(terminal));
    String chosen = name.equals(BLACK_SCHOLES) ? "gbm" : name;
    if (models.containsKey(chosen)) {
      models.keySet().retainAll(Set.of(chosen));
    }
    models.forEach((model, spec) -> calibrate.addSubcommand(model, spec.get()));
  }

  private static CommandSpec priceModel(Terminal terminal, String name) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new ModelCommand(terminal, name));
    spec.usageMessage().description(Processes.named(name).summary() + ".");
    return name.equals("gbm") ? spec.aliases(BLACK_SCHOLES) : spec;
  }
}
