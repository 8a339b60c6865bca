package org.aleator.processes.catalogue;

import java.util.List;

/**
 * A parameter of a process in the {@link Processes catalogue}, with its type and bounds. Immutable.
 *
 * <pre>{@code
 * for (TypedParameter parameter : Processes.named("heston").typedParameters()) {
 *   System.out.println(parameter.name() + " in " + parameter.bounds());
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
public final class TypedParameter {
  private final String name;
  private final ParameterType type;
  private final Object defaultValue;
  private final Bounds bounds;
  private final List<String> choices;

  TypedParameter(
      String name, ParameterType type, Object defaultValue, Bounds bounds, List<String> choices) {
    this.name = name;
    this.type = type;
    this.defaultValue = defaultValue;
    this.bounds = bounds;
    this.choices = choices;
  }

  /**
   * Returns the name that it has in its record. Where two records within a process share names, it
   * starts with that of its record's component, as in {@code secondVolOfVol}.
   */
  public String name() {
    return name;
  }

  /** Returns what values it takes. */
  public ParameterType type() {
    return type;
  }

  /** Returns the default, of the class that its {@link #type} names. */
  public Object defaultValue() {
    return defaultValue;
  }

  /**
   * Returns the bounds of each of its numbers, or of the index into its {@link #choices}. A process
   * may also have a rule that ties numbers together, such as GARCH's sum below 1.
   */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns the values of a choice or a flag in lower case, and none for the other types. */
  public List<String> choices() {
    return choices;
  }

  @Override
  public String toString() {
    return name;
  }
}
