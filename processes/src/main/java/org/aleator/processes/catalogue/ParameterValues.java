package org.aleator.processes.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.aleator.numerics.Require;

/** Converts the values that {@link ProcessType#with} is given to their parameters' types. */
final class ParameterValues {
  private ParameterValues() {}

  static double number(String name, Object value) {
    if (single(value) instanceof Number number) {
      return number.doubleValue();
    }
    throw refusal(name, "one number", value);
  }

  static int integer(String name, Object value) {
    double number = number(name, value);
    Require.check(number == (int) number, name, "be a whole number below 2^31", number);
    return (int) number;
  }

  static List<Double> list(String name, Object value) {
    if (value instanceof double[] array) {
      return Arrays.stream(array).boxed().toList();
    } else if (value instanceof List<?> list && list.stream().allMatch(Number.class::isInstance)) {
      return list.stream().map(number -> ((Number) number).doubleValue()).toList();
    }
    throw refusal(name, "a list of numbers", value);
  }

  /** A flat list is cut into rows of so many {@code columns}. */
  static List<List<Double>> matrix(String name, Object value, int columns) {
    Object given = value instanceof Object[] array ? Arrays.asList(array) : value;
    if (!(given instanceof List<?> list)) {
      throw refusal(name, "a list of rows", value);
    }
    List<List<Double>> rows = new ArrayList<>();
    if (list.stream().allMatch(Number.class::isInstance)) {
      for (int from = 0; from < list.size(); from += columns) {
        rows.add(list(name, list.subList(from, Math.min(list.size(), from + columns))));
      }
    } else {
      list.forEach(row -> rows.add(list("each row of " + name, row)));
    }
    if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
      throw refusal(name, "a matrix of equally long rows", rows);
    }
    return List.copyOf(rows);
  }

  /** Returns the place among the choices of a name, a constant, a boolean or an index. */
  static int index(String name, Object value, List<String> choices) {
    Object given = single(value);
    double index =
        given instanceof Number number ? number.doubleValue() : choices.indexOf(label(given));
    if (index != (int) index || index < 0 || index >= choices.size()) {
      throw refusal(name, "one of " + String.join(", ", choices), given);
    }
    return (int) index;
  }

  /** Returns {@code full-truncation} for the constant {@code FULL_TRUNCATION}. */
  static String label(Object choice) {
    String name = choice instanceof Enum<?> constant ? constant.name() : String.valueOf(choice);
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a parameter's value as plain numbers: a matrix by rows, and a choice by its index. */
  static List<Double> numbers(TypedParameter parameter, Object value) {
    String name = parameter.name();
    return switch (parameter.type()) {
      case NUMBER, INTEGER -> List.of(number(name, value));
      case LIST -> list(name, value);
      case MATRIX -> matrix(name, value, 1).stream().flatMap(List::stream).toList();
      case FLAG, CHOICE -> List.of((double) index(name, value, parameter.choices()));
    };
  }

  private static Object single(Object value) {
    return value instanceof List<?> list && list.size() == 1 ? list.get(0) : value;
  }

  private static IllegalArgumentException refusal(String name, String wanted, Object value) {
    Object shown = value instanceof double[] array ? Arrays.toString(array) : value;
    return new IllegalArgumentException(name + " must be " + wanted + ", but was " + shown);
  }
}
