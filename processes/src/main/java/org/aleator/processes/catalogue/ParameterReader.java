package org.aleator.processes.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.numerics.Require;

/**
 * Supplies the arguments of a process's constructor. Each call declares a parameter with its type,
 * default and bounds, and returns the value chosen for it, so an entry names each parameter once:
 *
 * <pre>{@code
 * p -> new BrownianMotion(p.number("start", 0), p.number("drift", 0), p.nonNegative("volatility", 1))
 * }</pre>
 *
 * <p>An entry must read the same parameters whatever their values. The constructor refuses what is
 * out of bounds, and the contract tests check that it agrees with the bounds declared here.
 */
final class ParameterReader {
  private final Map<String, ?> chosen;
  private final String prefix;
  private final List<TypedParameter> declared;

  ParameterReader(Map<String, ?> chosen) {
    this(chosen, "", new ArrayList<>());
  }

  private ParameterReader(Map<String, ?> chosen, String prefix, List<TypedParameter> declared) {
    this.chosen = chosen;
    this.prefix = prefix;
    this.declared = declared;
  }

  /** Returns the parameters that have been read, in order. */
  List<TypedParameter> declared() {
    return List.copyOf(declared);
  }

  /** Returns the reader for a record within the process whose names would clash with others. */
  ParameterReader nested(String component) {
    return new ParameterReader(chosen, qualified(component), declared);
  }

  double number(String name, double usual) {
    return number(name, usual, Bounds.FINITE);
  }

  double positive(String name, double usual) {
    return number(name, usual, Bounds.POSITIVE);
  }

  double nonNegative(String name, double usual) {
    return number(name, usual, Bounds.NON_NEGATIVE);
  }

  double within(String name, double usual, double lowest, double highest) {
    return number(name, usual, Bounds.closed(lowest, highest));
  }

  double hurst(double usual) {
    return number("hurst", usual, Bounds.open(0, 1));
  }

  double number(String name, double usual, Bounds bounds) {
    return ParameterValues.number(
        qualified(name), read(name, ParameterType.NUMBER, usual, bounds, List.of()));
  }

  int integer(String name, int usual, int lowest, int highest) {
    Bounds bounds = Bounds.closed(lowest, highest);
    return ParameterValues.integer(
        qualified(name), read(name, ParameterType.INTEGER, usual, bounds, List.of()));
  }

  List<Double> list(String name, Bounds bounds, double... usual) {
    List<Double> numbers = ParameterValues.list(name, usual);
    return ParameterValues.list(
        qualified(name), read(name, ParameterType.LIST, numbers, bounds, List.of()));
  }

  List<List<Double>> matrix(String name, Bounds bounds, double[][] usual) {
    int columns = usual[0].length;
    List<List<Double>> rows = ParameterValues.matrix(name, usual, columns);
    return ParameterValues.matrix(
        qualified(name), read(name, ParameterType.MATRIX, rows, bounds, List.of()), columns);
  }

  boolean flag(String name, boolean usual) {
    return index(name, ParameterType.FLAG, usual, List.of("false", "true")) == 1;
  }

  <E extends Enum<E>> E choice(String name, E usual) {
    E[] constants = usual.getDeclaringClass().getEnumConstants();
    List<String> choices = Arrays.stream(constants).map(ParameterValues::label).toList();
    return constants[index(name, ParameterType.CHOICE, ParameterValues.label(usual), choices)];
  }

  private int index(String name, ParameterType type, Object usual, List<String> choices) {
    Object value = read(name, type, usual, Bounds.closed(0, choices.size() - 1), choices);
    return ParameterValues.index(qualified(name), value, choices);
  }

  private Object read(
      String name, ParameterType type, Object usual, Bounds bounds, List<String> choices) {
    String fullName = qualified(name);
    if (declared.stream().anyMatch(earlier -> earlier.name().equals(fullName))) {
      throw new IllegalStateException(
          "two parameters are called " + fullName + "; read each record through nested()");
    }
    TypedParameter parameter = new TypedParameter(fullName, type, usual, bounds, choices);
    declared.add(parameter);
    Object value = chosen.get(fullName);
    if (value == null) {
      return usual;
    }
    if (!prefix.isEmpty()) {
      // The nested record's own refusal would not say which of the records is meant.
      for (double number : ParameterValues.numbers(parameter, value)) {
        Require.check(bounds.contains(number), fullName, "lie in " + bounds, number);
      }
    }
    return value;
  }

  private String qualified(String name) {
    return prefix.isEmpty()
        ? name
        : prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
