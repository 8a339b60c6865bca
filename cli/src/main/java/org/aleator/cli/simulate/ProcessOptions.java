package org.aleator.cli.simulate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.OptionNumbers;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Parameter;
import org.aleator.processes.catalogue.ProcessType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** A process's parameters as options: {@code volOfVol} is {@code --vol-of-vol}. */
final class ProcessOptions {
  private ProcessOptions() {}

  static void addTo(CommandSpec command, ProcessType type) {
    for (Parameter parameter : type.parameters()) {
      boolean list = parameter.kind() == Parameter.Kind.LIST;
      command.addOption(OptionSpec.builder(option(parameter.name()))
          .type(String.class)
          .paramLabel(list ? "X,..." : parameter.kind() == Parameter.Kind.INTEGER ? "N" : "X")
          .description("Default: " + defaults(parameter) + ".")
          .build());
    }
  }

  /** Returns the process that a parsed command describes. */
  static StochasticProcess create(CommandSpec command, ProcessType type) {
    Map<String, List<Double>> values = new HashMap<>();
    for (Parameter parameter : type.parameters()) {
      String option = option(parameter.name());
      String text = command.findOption(option).getValue();
      if (text != null) {
        values.put(
            parameter.name(), numbers(option, text, parameter.kind() == Parameter.Kind.LIST));
      }
    }
    try {
      return type.create(values);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      for (Parameter parameter : type.parameters()) {
        message = message.replace(parameter.name(), option(parameter.name()).substring(2));
      }
      throw Failure.badInput(message);
    }
  }

  static String withDefault(Parameter parameter) {
    return option(parameter.name()) + " " + defaults(parameter);
  }

  private static List<Double> numbers(String option, String text, boolean list) {
    try {
      if (!list) {
        return List.of(OptionNumbers.decimal(text));
      }
      return text.isBlank()
          ? List.of()
          : Arrays.stream(text.split(",", -1)).map(OptionNumbers::decimal).toList();
    } catch (TypeConversionException e) {
      String expected =
          list ? "numbers parted by commas, such as 0.5,-0.2" : "a number such as 0.5";
      throw Failure.badInput(option + " takes " + expected + ", but was '" + text + "'");
    }
  }

  private static String defaults(Parameter parameter) {
    return parameter.defaults().isEmpty()
        ? "\"\""
        : parameter.defaults().stream().map(Csv::number).collect(Collectors.joining(","));
  }

  private static String option(String parameter) {
    return "--" + parameter.replaceAll("(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
  }
}
