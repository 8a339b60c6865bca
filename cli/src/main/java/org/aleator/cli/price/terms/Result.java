package org.aleator.cli.price.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was found for one contract: named values in order, of which some may be groups. */
public final class Result {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>(0);

  /** Sets a number, a word or a map of numbers. A name that is set again keeps its place. */
  public Result with(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  /** Adds a sentence for the user. */
  public Result warning(String sentence) {
    warnings.add(sentence);
    return this;
  }

  Map<String, @Nullable Object> values() {
    return values;
  }

  /** Returns the values with each group's members in its place, and without those that are null. */
  Map<String, Object> flat() {
    Map<String, Object> flat = new LinkedHashMap<>();
    values.forEach((name, value) -> {
      if (value instanceof Map<?, ?> group) {
        group.forEach((member, number) -> flat.put(member.toString(), number));
      } else if (value != null) {
        flat.put(name, value);
      }
    });
    return flat;
  }

  List<String> warnings() {
    return warnings;
  }
}
