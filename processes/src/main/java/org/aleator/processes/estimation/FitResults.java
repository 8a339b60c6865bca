package org.aleator.processes.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the implementations of {@link ProcessFit} share. */
final class FitResults {
  private FitResults() {}

  /** Pairs names with estimates, in order. */
  static Map<String, Parameter> named(List<String> names, Parameter... estimates) {
    Map<String, Parameter> named = new LinkedHashMap<>();
    for (int i = 0; i < estimates.length; i++) {
      named.put(names.get(i), estimates[i]);
    }
    return Collections.unmodifiableMap(named);
  }

  /** Returns a rate of reversion that a process can have. */
  static double reverting(Parameter reversion) {
    if (reversion.value() < 0) {
      throw new IllegalArgumentException("the series runs away from its mean (reversion is "
          + reversion.value() + "), which this process cannot do; fit a longer series, or a model"
          + " without reversion");
    }
    return reversion.value();
  }
}
