package org.aleator.processes.estimation.likelihood;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.processes.estimation.Parameter;

/** What every {@link org.aleator.processes.estimation.LikelihoodFit} reports. */
public record FitSummary(
    Map<String, Parameter> parameters,
    double logLikelihood,
    boolean converged,
    List<String> warnings) {
  /** Copies the parameters, in their order, and the warnings. */
  public FitSummary {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    warnings = List.copyOf(warnings);
  }

  /**
   * Summarises a search on standardised data.
   *
   * @param logUnit what standardising added to the log-likelihood: n ln(unit) for n values
   * @param warnings the model's own, which come before the search's
   */
  public static FitSummary of(
      LikelihoodMaximum peak,
      double logUnit,
      Map<String, Parameter> parameters,
      List<String> warnings) {
    return new FitSummary(
        parameters,
        peak.logLikelihood() - logUnit,
        peak.converged(),
        Stream.concat(warnings.stream(), peak.warnings().stream()).toList());
  }

  /** Returns the name of a list's entry. */
  public static String entry(String list, int index) {
    return list + "[" + index + "]";
  }

  /** Returns the estimate with this name, or 0 if the model leaves it out. */
  public double value(String name) {
    Parameter estimate = parameters.get(name);
    return estimate == null ? 0 : estimate.value();
  }

  /** Returns the estimates of a list's entries. */
  public List<Double> values(String list) {
    return parameters.keySet().stream()
        .filter(name -> name.startsWith(list + "["))
        .map(this::value)
        .toList();
  }
}
