package org.aleator.processes.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aleator.processes.StochasticProcess;

/**
 * A kind of process in the {@link Processes catalogue}. Its parameters are the components of its
 * record, and of the records within that.
 *
 * <pre>{@code
 * StochasticProcess rough = Processes.named("fbm").with(Map.of("hurst", 0.1));
 * }</pre>
 */
public final class ProcessType {
  private final String name;
  private final String summary;
  private final String scheme;
  private final Function<ParameterReader, StochasticProcess> constructor;

  ProcessType(
      String name,
      String summary,
      String scheme,
      Function<ParameterReader, StochasticProcess> constructor) {
    this.name = name;
    this.summary = summary;
    this.scheme = scheme;
    this.constructor = constructor;
  }

  /** Returns the entry of a process whose scheme has no bias. */
  static ProcessType exact(
      String name, String summary, Function<ParameterReader, StochasticProcess> constructor) {
    return new ProcessType(name, summary, "exact", constructor);
  }

  /** Returns the short name, in lower case. */
  public String name() {
    return name;
  }

  /** Returns one line that says what it is, and how the parameters enter. */
  public String summary() {
    return summary;
  }

  /** Returns "exact", or the scheme's name and its bias. */
  public String scheme() {
    return scheme;
  }

  /** Returns the parameters with their types, bounds and defaults, in the constructor's order. */
  public List<TypedParameter> typedParameters() {
    ParameterReader reader = new ParameterReader(Map.of());
    var unused = constructor.apply(reader);
    return reader.declared();
  }

  /** Returns the parameters as plain numbers, with their defaults. */
  public List<Parameter> parameters() {
    return typedParameters().stream().map(ProcessType::plain).toList();
  }

  /**
   * Returns the process with these values, and the defaults for the other parameters. A value has
   * its parameter's {@linkplain ParameterType type}, or is a list as {@link #create} takes it. Any
   * {@code Number}, arrays of doubles and an enum's constants also serve.
   *
   * @throws IllegalArgumentException if a name is unknown or a value is not allowed
   */
  public StochasticProcess with(Map<String, ?> values) {
    List<String> known = names(typedParameters());
    values.forEach((given, value) -> {
      if (!known.contains(given)) {
        throw new IllegalArgumentException(
            name + " has no parameter " + given + "; it has " + String.join(", ", known));
      }
      Objects.requireNonNull(value, given);
    });
    ParameterReader reader = new ParameterReader(values);
    StochasticProcess process = constructor.apply(reader);
    if (!names(reader.declared()).equals(known)) {
      throw new IllegalStateException(name + " must read the same parameters for any values");
    }
    return process;
  }

  /**
   * Returns the process with these values, given as the plain numbers of {@link #parameters}, and
   * the defaults for the other parameters. A matrix has as many columns as its default.
   *
   * @throws IllegalArgumentException if a name is unknown or a value is not allowed
   */
  public StochasticProcess create(Map<String, List<Double>> values) {
    return with(values);
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<String> names(List<TypedParameter> parameters) {
    return parameters.stream().map(TypedParameter::name).toList();
  }

  private static Parameter plain(TypedParameter parameter) {
    Parameter.Kind kind = switch (parameter.type()) {
      case NUMBER -> Parameter.Kind.NUMBER;
      case INTEGER, FLAG, CHOICE -> Parameter.Kind.INTEGER;
      case LIST, MATRIX -> Parameter.Kind.LIST;
    };
    return new Parameter(
        parameter.name(), kind, ParameterValues.numbers(parameter, parameter.defaultValue()));
  }
}
