package org.aleator.cli.simulate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.OptionNumbers;
import org.aleator.cli.terminal.Spelling;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Bounds;
import org.aleator.processes.catalogue.ParameterType;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.TypedParameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** A process's parameters as options: {@code volOfVol} is {@code --vol-of-vol}. */
final class ProcessOptions {
  private ProcessOptions() {}

  static void addTo(CommandSpec command, ProcessType type) {
    for (TypedParameter parameter : type.typedParameters()) {
      OptionSpec.Builder option = OptionSpec.builder(option(parameter.name()))
          .type(String.class)
          .paramLabel(label(parameter))
          .description(range(parameter) + "Default: " + text(parameter.defaultValue()) + ".");
      if (parameter.type() == ParameterType.FLAG) {
        option.arity("0..1").fallbackValue("true");
      }
      command.addOption(option.build());
    }
  }

  /** Returns the process that a parsed command describes. */
  static StochasticProcess create(CommandSpec command, ProcessType type) {
    return create(command, type, new HashMap<>(), /* complete= */ false);
  }

  /**
   * Returns a fitted process, with any of its values changed by options. It has no default numbers.
   */
  static StochasticProcess create(
      CommandSpec command, ProcessType type, Map<String, Object> fitted) {
    return create(command, type, new HashMap<>(fitted), /* complete= */ true);
  }

  private static StochasticProcess create(
      CommandSpec command, ProcessType type, Map<String, Object> values, boolean complete) {
    for (TypedParameter parameter : type.typedParameters()) {
      String text = command.findOption(option(parameter.name())).getValue();
      if (text != null) {
        values.put(parameter.name(), parse(parameter, text));
      } else if (complete && isMeasured(parameter) && !values.containsKey(parameter.name())) {
        throw Failure.badInput(
            "the report has no " + parameter.name() + "; give " + option(parameter.name()));
      }
    }
    try {
      return type.with(values);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      for (TypedParameter parameter : type.typedParameters()) {
        message = message.replaceAll(
            "\\b" + parameter.name() + "\\b", option(parameter.name()).substring(2));
      }
      throw Failure.badInput(message);
    }
  }

  /** Returns each value in use as it would be typed, by its option's name without dashes. */
  static Map<String, String> texts(
      CommandSpec command, ProcessType type, Map<String, Object> fitted) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (TypedParameter parameter : type.typedParameters()) {
      String option = option(parameter.name());
      String given = command.findOption(option).getValue();
      texts.put(
          option.substring(2),
          text(
              given != null
                  ? parse(parameter, given)
                  : fitted.getOrDefault(parameter.name(), parameter.defaultValue())));
    }
    return texts;
  }

  private static boolean isMeasured(TypedParameter parameter) {
    return parameter.choices().isEmpty() && parameter.type() != ParameterType.INTEGER;
  }

  static String withDefault(TypedParameter parameter) {
    return option(parameter.name()) + " " + text(parameter.defaultValue());
  }

  private static String label(TypedParameter parameter) {
    return switch (parameter.type()) {
      case NUMBER -> "X";
      case INTEGER -> "N";
      case LIST -> "X,...";
      case MATRIX -> "X,...;...";
      case FLAG, CHOICE -> String.join("|", parameter.choices());
    };
  }

  /** Returns a sentence on the bounds, or nothing if any number will do. */
  private static String range(TypedParameter parameter) {
    Bounds bounds = parameter.bounds();
    boolean unbounded = Double.isInfinite(bounds.lower()) && Double.isInfinite(bounds.upper());
    if (unbounded || !parameter.choices().isEmpty()) {
      return "";
    }
    String range = Double.isFinite(bounds.upper())
        ? "in " + bounds
        : (bounds.includesLower() ? "at least " : "above ") + text(bounds.lower());
    return (parameter.defaultValue() instanceof List ? "Each must be " : "Must be ") + range + ". ";
  }

  private static Object parse(TypedParameter parameter, String text) {
    try {
      return switch (parameter.type()) {
        case NUMBER, INTEGER -> OptionNumbers.decimal(text);
        case LIST -> numbers(text);
        case MATRIX ->
          Arrays.stream(text.split(";", -1)).map(ProcessOptions::numbers).toList();
        case FLAG, CHOICE -> text;
      };
    } catch (TypeConversionException e) {
      String expected = switch (parameter.type()) {
        case LIST -> "numbers parted by commas, such as 0.5,-0.2";
        case MATRIX -> "rows of numbers with semicolons between them, such as '1,0.5;0.5,1'";
        default -> "a number such as 0.5";
      };
      throw Failure.badInput(
          option(parameter.name()) + " takes " + expected + ", but was '" + text + "'");
    }
  }

  private static List<Double> numbers(String text) {
    return text.isBlank()
        ? List.of()
        : Arrays.stream(text.split(",", -1)).map(OptionNumbers::decimal).toList();
  }

  /** Returns a value as it would be typed in a shell. */
  private static String text(Object value) {
    if (!(value instanceof List<?> list)) {
      return value instanceof Double
          ? value.toString().replaceFirst("\\.0$", "")
          : value.toString();
    }
    boolean quoted = list.isEmpty() || list.get(0) instanceof List;
    List<String> parts = list.stream().map(ProcessOptions::text).toList();
    return quoted ? '"' + String.join(";", parts) + '"' : String.join(",", parts);
  }

  private static String option(String parameter) {
    return "--" + Spelling.dashed(parameter);
  }
}
