package org.aleator.cli.simulate;

import java.util.List;
import java.util.Map;
import org.aleator.pricing.market.CurveDriftModel;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Where a run of {@code simulate} gets its process: from options, or from a fit's report. */
interface ProcessSource {
  /** Returns the process's name in the catalogue, or the form of a fitted surface. */
  String name();

  /** Returns each value as it would be typed, by its option's name without dashes. */
  Map<String, String> parameters(CommandSpec command);

  /** Returns the paragraphs of the help, of which the first says what the process is. */
  List<String> description();

  void addOptions(CommandSpec command);

  StochasticProcess create(CommandSpec command, double horizon);

  static ProcessSource of(ProcessType type) {
    return new Catalogued(type, null);
  }

  static ProcessSource of(SavedFit fit) {
    return SavedSurface.FORMS.contains(fit.name())
        ? new SavedSurface(fit)
        : new Catalogued(Processes.named(fit.name()), fit);
  }

  /**
   * A process of the catalogue, whose options take the place of the fit's values or the defaults.
   */
  record Catalogued(ProcessType type, @Nullable SavedFit fit) implements ProcessSource {
    @Override
    public String name() {
      return type.name();
    }

    @Override
    public Map<String, String> parameters(CommandSpec command) {
      return ProcessOptions.texts(command, type, fit == null ? Map.of() : fit.parameters());
    }

    @Override
    public List<String> description() {
      return List.of(
          type.summary() + ".",
          "Scheme: " + type.scheme() + ".",
          "Components: " + String.join(", ", type.create(Map.of()).components()) + ".");
    }

    @Override
    public void addOptions(CommandSpec command) {
      ProcessOptions.addTo(command, type);
    }

    @Override
    public StochasticProcess create(CommandSpec command, double horizon) {
      if (fit == null) {
        return ProcessOptions.create(command, type);
      }
      StochasticProcess process = ProcessOptions.create(command, type, fit.parameters());
      return process instanceof PriceModel price
              && !fit.forwards().isEmpty()
              && !command.commandLine().getParseResult().hasMatchedOption("--drift")
          ? new CurveDriftModel(price, fit.growth(), DiscountCurve.flat(0))
          : process;
    }
  }
}
