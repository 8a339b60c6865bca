package org.aleator.processes.catalogue;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.noise.Kernel;

/**
 * A kind of process in the {@link Processes catalogue}. Its parameters are the numeric components
 * of its record, and of the records within that.
 *
 * <pre>{@code
 * StochasticProcess rough = Processes.named("fbm").create(Map.of("hurst", List.of(0.1)));
 * }</pre>
 */
public final class ProcessType {
  private final String name;
  private final String summary;
  private final String scheme;
  private final StochasticProcess example;

  ProcessType(String name, String summary, String scheme, StochasticProcess example) {
    this.name = name;
    this.summary = summary;
    this.scheme = scheme;
    this.example = example;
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

  /** Returns the parameters, with their defaults. */
  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    rebuild(example, parameter -> {
      parameters.add(parameter);
      return parameter.defaults();
    });
    return List.copyOf(parameters);
  }

  /**
   * Returns the process with these values, and the defaults for the other parameters.
   *
   * @throws IllegalArgumentException if a name is unknown or a value is not allowed
   */
  public StochasticProcess create(Map<String, List<Double>> values) {
    List<String> known = parameters().stream().map(Parameter::name).toList();
    for (String given : values.keySet()) {
      if (!known.contains(given)) {
        throw new IllegalArgumentException(
            name + " has no parameter " + given + "; it has " + String.join(", ", known));
      }
    }
    return (StochasticProcess)
        rebuild(example, parameter -> values.getOrDefault(parameter.name(), parameter.defaults()));
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns a copy of a record whose parameters have the values chosen. */
  private static Object rebuild(Object original, Function<Parameter, List<Double>> choice) {
    RecordComponent[] components = original.getClass().getRecordComponents();
    Object[] arguments = new Object[components.length];
    Class<?>[] types = new Class<?>[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        arguments[i] =
            choose(components[i].getName(), components[i].getAccessor().invoke(original), choice);
      }
      return original.getClass().getConstructor(types).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IllegalArgumentException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }

  private static Object choose(
      String name, Object usual, Function<Parameter, List<Double>> choice) {
    if (usual instanceof List<?> list) {
      List<Double> defaults = list.stream().map(Double.class::cast).toList();
      return choice.apply(new Parameter(name, Parameter.Kind.LIST, defaults));
    }
    if (!(usual instanceof Number number)) {
      // A kernel is a function, which numbers cannot describe.
      return usual instanceof Kernel ? usual : rebuild(usual, choice);
    }
    Parameter.Kind kind = usual instanceof Integer ? Parameter.Kind.INTEGER : Parameter.Kind.NUMBER;
    List<Double> chosen = choice.apply(new Parameter(name, kind, List.of(number.doubleValue())));
    if (chosen.size() != 1) {
      throw new IllegalArgumentException(name + " must be one number, but was " + chosen);
    }
    double value = chosen.get(0);
    if (kind == Parameter.Kind.NUMBER) {
      return value;
    }
    Require.check(value == (int) value, name, "be a whole number below 2^31", value);
    return (int) value;
  }
}
