package org.aleator.cli.price.products;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Spelling;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.TypedParameter;

/**
 * Reads a process of the catalogue from terms, by the names that {@code simulate} uses or by a
 * paper's letters.
 */
final class ModelTerms {
  /** By the parameter's name, or by the model's and the parameter's. */
  private static final Map<String, List<String>> ALIASES = Map.ofEntries(
      Map.entry("start", List.of("r0", "rate", "spot")),
      Map.entry("variance", List.of("v0")),
      Map.entry("reversion", List.of("kappa")),
      Map.entry("meanVariance", List.of("theta")),
      Map.entry("volOfVol", List.of("xi")),
      Map.entry("correlation", List.of("rho")),
      Map.entry("sabr volatility", List.of("alpha")),
      Map.entry("sabr elasticity", List.of("beta")),
      Map.entry("sabr volOfVol", List.of("nu")),
      Map.entry("firstReversion", List.of("a")),
      Map.entry("firstVolatility", List.of("sigma")),
      Map.entry("secondReversion", List.of("b")),
      Map.entry("secondVolatility", List.of("eta")));

  private ModelTerms() {}

  /** Returns a term for each parameter of these models, but for those that the market sets. */
  static List<Term> terms(List<ProcessType> models, Set<String> fromMarket) {
    Map<String, List<ProcessType>> users = new LinkedHashMap<>();
    for (ProcessType model : models) {
      own(model, fromMarket)
          .forEach(parameter ->
              users.computeIfAbsent(parameter.name(), name -> new ArrayList<>()).add(model));
    }
    List<Term> terms = new ArrayList<>();
    users.forEach((name, by) -> {
      List<String> aliases = by.stream()
          .flatMap(model -> Stream.of(names(model, name)).skip(1))
          .distinct()
          .toList();
      terms.add(Term.number(
          Spelling.dashed(name),
          "For " + String.join(", ", by.stream().map(ModelTerms::shown).toList())
              + (aliases.isEmpty() ? "" : ". Other names: " + String.join(", ", aliases)) + "."));
      aliases.stream().map(Term::hidden).forEach(terms::add);
    });
    return terms;
  }

  /** Returns the name that {@code --model} takes. */
  static String shown(ProcessType model) {
    return model.name().equals("gbm") ? "black-scholes" : model.name();
  }

  /**
   * Returns the process. Its numbers have no defaults here, since a price on invented ones would
   * mean nothing.
   */
  static StochasticProcess read(Terms terms, ProcessType model, Map<String, ?> fromMarket) {
    Map<String, Object> values = new HashMap<>(fromMarket);
    values
        .keySet()
        .retainAll(model.typedParameters().stream().map(TypedParameter::name).toList());
    List<TypedParameter> own = own(model, fromMarket.keySet());
    for (TypedParameter parameter : own) {
      String[] names = names(model, parameter.name());
      if (parameter.choices().isEmpty() && !terms.has(names)) {
        throw terms.missing(
            names[0],
            own.size() == 1
                ? ", or choose another --model"
                : "; " + model + " takes "
                    + own.stream()
                        .map(p -> Spelling.dashed(p.name()))
                        .collect(Collectors.joining(", ")));
      }
      Object value = switch (parameter.type()) {
        case NUMBER, INTEGER -> terms.number(names);
        case LIST -> terms.numbers(names);
        case MATRIX -> terms.matrix(names);
        case FLAG, CHOICE ->
          terms.text(names[0]).orElse(parameter.defaultValue().toString());
      };
      values.put(parameter.name(), value);
    }
    return model.with(values);
  }

  private static List<TypedParameter> own(ProcessType model, Set<String> fromMarket) {
    return model.typedParameters().stream()
        .filter(parameter -> !fromMarket.contains(parameter.name()))
        .toList();
  }

  private static String[] names(ProcessType model, String parameter) {
    List<String> aliases =
        ALIASES.getOrDefault(model + " " + parameter, ALIASES.getOrDefault(parameter, List.of()));
    return Stream.concat(Stream.of(Spelling.dashed(parameter)), aliases.stream())
        .toArray(String[]::new);
  }
}
