package org.aleator.pricing.calibration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between a record's lists and matrices and single numbers named like rates[0][1]. */
public final class ParameterNames {
  private ParameterNames() {}

  /** Returns each number under a name of its own, in order. */
  public static Map<String, Double> flatten(Map<String, ?> values) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    values.forEach((name, value) -> flatten(name, value, numbers));
    return numbers;
  }

  private static void flatten(String name, @Nullable Object value, Map<String, Double> numbers) {
    if (value instanceof Number number) {
      numbers.put(name, number.doubleValue());
    } else if (value instanceof double[] array) {
      flatten(name, Arrays.stream(array).boxed().toList(), numbers);
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      for (int i = 0; i < list.size(); i++) {
        flatten(name + "[" + i + "]", list.get(i), numbers);
      }
    } else {
      throw new IllegalArgumentException(
          name + " must be a number or a list of numbers, but was " + value);
    }
  }

  /** Reverses {@link #flatten}. The items of a list must come in order. */
  public static Map<String, Object> nest(List<String> names, double[] values) {
    Map<String, Object> nested = new LinkedHashMap<>();
    for (int from = 0, to; from < values.length; from = to) {
      String name = prefix(names.get(from), 0);
      to = end(names, from, name);
      nested.put(name, item(names, values, from, name));
    }
    return nested;
  }

  /** Returns the error for a name that is not among the known ones. */
  public static IllegalArgumentException unknown(String name, Collection<String> known) {
    return new IllegalArgumentException(
        "there is no parameter " + name + " to fit; the model has " + String.join(", ", known));
  }

  private static Object item(List<String> names, double[] values, int first, String name) {
    if (names.get(first).equals(name)) {
      return values[first];
    }
    List<Object> items = new ArrayList<>();
    for (int from = first, end = end(names, first, name); from < end; ) {
      String itemName = prefix(names.get(from), name.length() + 1);
      items.add(item(names, values, from, itemName));
      from = end(names, from, itemName);
    }
    return List.copyOf(items);
  }

  /** Returns the name up to its first bracket at or after an index. */
  private static String prefix(String name, int index) {
    int bracket = name.indexOf('[', index);
    return bracket < 0 ? name : name.substring(0, bracket);
  }

  /** Returns the index after the last number that belongs to this name. */
  private static int end(List<String> names, int first, String name) {
    int end = first + 1;
    while (end < names.size() && names.get(end).startsWith(name + "[")) {
      end++;
    }
    return end;
  }
}
