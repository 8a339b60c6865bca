package org.aleator.pricing.calibration.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.pricing.calibration.ParameterRange;

/**
 * The starts and fixed values that a caller has chosen. The later choice for a name wins.
 *
 * @param starts by the names of single numbers
 * @param fixed by the same names, none of which is among the starts
 */
public record ParameterChoices(Map<String, Double> starts, Map<String, Double> fixed) {
  /** No choices. */
  public static final ParameterChoices NONE = new ParameterChoices(Map.of(), Map.of());

  /** Adds starts. */
  public ParameterChoices withStart(Map<String, ?> values) {
    Map<String, Double> added = ParameterNames.flatten(values);
    return new ParameterChoices(plus(starts, added), minus(fixed, added));
  }

  /** Adds fixed values. */
  public ParameterChoices withFixed(Map<String, ?> values) {
    Map<String, Double> added = ParameterNames.flatten(values);
    return new ParameterChoices(minus(starts, added), plus(fixed, added));
  }

  /** Returns the values of parameters that must all be fixed. */
  public double[] allFixed(List<ParameterRange> ranges) {
    double[] values = firstValues(ranges);
    for (ParameterRange range : ranges) {
      if (!fixed.containsKey(range.name())) {
        throw new IllegalArgumentException("the parameter " + range.name() + " needs a value");
      }
    }
    return values;
  }

  /** Checks the choices, and returns each parameter's fixed value or its start. */
  double[] firstValues(List<ParameterRange> ranges) {
    List<String> names = ranges.stream().map(ParameterRange::name).toList();
    Require.check(
        names.stream().distinct().count() == names.size(),
        "the number of different names in " + names,
        "be " + names.size(),
        (double) names.stream().distinct().count());
    Stream.concat(starts.keySet().stream(), fixed.keySet().stream()).sorted().forEach(name -> {
      if (!names.contains(name)) {
        throw ParameterNames.unknown(name, names);
      }
    });
    return ranges.stream().mapToDouble(this::firstValue).toArray();
  }

  private double firstValue(ParameterRange range) {
    String name = range.name();
    double value = fixed.getOrDefault(name, starts.getOrDefault(name, range.start()));
    Require.finite(name, value);
    Require.within(name, value, range.lower(), range.upper());
    return value;
  }

  private static Map<String, Double> plus(Map<String, Double> old, Map<String, Double> added) {
    Map<String, Double> all = new HashMap<>(old);
    all.putAll(added);
    return Map.copyOf(all);
  }

  private static Map<String, Double> minus(Map<String, Double> old, Map<String, Double> removed) {
    Map<String, Double> rest = new HashMap<>(old);
    rest.keySet().removeAll(removed.keySet());
    return Map.copyOf(rest);
  }
}
