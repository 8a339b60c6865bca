package org.aleator.processes.estimation.diffusions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Bounds;
import org.aleator.processes.catalogue.ParameterType;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.TypedParameter;
import org.jspecify.annotations.Nullable;

/**
 * A diffusion in one variable whose parameters are to be estimated. Immutable.
 *
 * <pre>{@code
 * DiffusionModel rate = DiffusionModel.named("ckls").fixing("elasticity", 1.5);
 * DiffusionModel wells = DiffusionModel.of((start, p) -> ScalarDiffusion.of(
 *         start, (t, x) -> p[0] * x - x * x * x, (t, x) -> p[1], Boundary.NONE))
 *     .parameter("depth", 1)
 *     .positive("volatility", 0.5);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class DiffusionModel {
  /** Makes a process from its parameters. */
  @FunctionalInterface
  public interface Equation {
    /**
     * Returns a {@code ScalarDiffusion}, or a record of one of the catalogue's {@link #names}.
     *
     * @param parameters in the order of their declaration; the process may keep the array
     * @throws IllegalArgumentException to rule these parameters out
     */
    StochasticProcess process(double start, double[] parameters);
  }

  /** A parameter, which is searched for in its logarithm if it is {@code positive}. */
  record Declared(String name, Bounds bounds, boolean positive) {}

  private final @Nullable Equation equation;
  private final @Nullable ProcessType type;
  private final List<Declared> declared;
  private final Map<String, Double> guesses;
  private final Map<String, Object> fixed;

  private DiffusionModel(
      @Nullable Equation equation,
      @Nullable ProcessType type,
      List<Declared> declared,
      Map<String, Double> guesses,
      Map<String, Object> fixed) {
    this.equation = equation;
    this.type = type;
    this.declared = declared;
    this.guesses = guesses;
    this.fixed = fixed;
  }

  /** Returns the model of an equation. Declare its parameters next, in the equation's order. */
  public static DiffusionModel of(Equation equation) {
    return new DiffusionModel(
        Objects.requireNonNull(equation, "equation"), null, List.of(), Map.of(), Map.of());
  }

  /** Returns the names that {@link #named} takes. */
  public static List<String> names() {
    return CatalogueDiffusions.NAMES;
  }

  /**
   * Returns a process of the catalogue. All its numbers but the start are estimated, from first
   * guesses that the series gives.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #names}
   */
  public static DiffusionModel named(String name) {
    ProcessType type = CatalogueDiffusions.named(name);
    List<Declared> declared = type.typedParameters().stream()
        .filter(p -> p.type() == ParameterType.NUMBER && !p.name().equals("start"))
        .map(p -> new Declared(p.name(), p.bounds(), CatalogueDiffusions.isScale(p.name())))
        .toList();
    return new DiffusionModel(null, type, declared, Map.of(), Map.of());
  }

  /** Declares a parameter that may have any value, with a first guess at it. */
  public DiffusionModel parameter(String name, double guess) {
    return parameter(name, guess, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Declares a parameter that lies between two bounds, or on one. Either may be infinite. */
  public DiffusionModel parameter(String name, double guess, double lower, double upper) {
    Require.check(upper > lower, "the upper bound of " + name, "be above the lower", upper);
    return declare(new Declared(name, new Bounds(lower, true, upper, true), false), guess);
  }

  /** Declares a scale, such as a volatility. Its interval is symmetric in its logarithm. */
  public DiffusionModel positive(String name, double guess) {
    Bounds bounds = new Bounds(0, false, Double.POSITIVE_INFINITY, false);
    return declare(new Declared(name, bounds, true), guess);
  }

  /** Returns this model with another first guess at a parameter, for a search that went astray. */
  public DiffusionModel guessing(String name, double guess) {
    if (check(name, guess).positive()) {
      Require.positive(name, guess);
    }
    return new DiffusionModel(equation, type, declared, with(guesses, name, guess), fixed);
  }

  /** Returns this model with a parameter that is known, and not estimated. */
  public DiffusionModel fixing(String name, double value) {
    check(name, value);
    return new DiffusionModel(equation, type, declared, guesses, with(fixed, name, value));
  }

  /** Returns this model with one of the catalogue's choices made, such as {@code shape}. */
  public DiffusionModel choosing(String name, String choice) {
    if (type == null
        || type.typedParameters().stream()
            .filter(parameter -> parameter.type() == ParameterType.CHOICE)
            .map(TypedParameter::name)
            .noneMatch(name::equals)) {
      throw new IllegalArgumentException(
          name + " is not a parameter with named choices; the model's numeric parameters are "
              + declaredNames());
    }
    var unused = type.with(Map.of(name, choice));
    return new DiffusionModel(equation, type, declared, guesses, with(fixed, name, choice));
  }

  /** Returns the parameters that are estimated. */
  List<Declared> free() {
    return declared.stream()
        .filter(parameter -> !fixed.containsKey(parameter.name()))
        .toList();
  }

  /** Returns the process with these values of the {@link #free} parameters. */
  StochasticProcess process(double start, double[] estimates) {
    Map<String, Object> values = new HashMap<>(fixed);
    List<Declared> free = free();
    for (int i = 0; i < estimates.length; i++) {
      values.put(free.get(i).name(), estimates[i]);
    }
    if (type != null) {
      return type.with(with(values, "start", start));
    }
    double[] parameters = declared.stream()
        .mapToDouble(parameter -> (Double) Objects.requireNonNull(values.get(parameter.name())))
        .toArray();
    return Objects.requireNonNull(equation).process(start, parameters);
  }

  /** Returns a first guess at each free parameter. */
  double[] guesses(double[] values, double dt, boolean endsAllowed) {
    Map<String, Object> known = new HashMap<>(guesses);
    known.putAll(fixed);
    Map<String, Object> all =
        type == null ? known : CatalogueDiffusions.guesses(type, known, values, dt, endsAllowed);
    return free().stream()
        .mapToDouble(parameter -> (Double) Objects.requireNonNull(all.get(parameter.name())))
        .toArray();
  }

  private DiffusionModel declare(Declared parameter, double guess) {
    if (type != null || declaredNames().contains(parameter.name())) {
      throw new IllegalArgumentException(
          "cannot declare " + parameter.name() + ", since the model already has " + declaredNames()
              + "; call guessing() or fixing() to change it");
    }
    List<Declared> longer = new ArrayList<>(declared);
    longer.add(parameter);
    return new DiffusionModel(equation, null, longer, guesses, fixed)
        .guessing(parameter.name(), guess);
  }

  private Declared check(String name, double value) {
    int index = declaredNames().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "the model has no numeric parameter called " + name + "; it has " + declaredNames());
    }
    Bounds bounds = declared.get(index).bounds();
    Require.check(bounds.contains(value), name, "lie in " + bounds, value);
    return declared.get(index);
  }

  private List<String> declaredNames() {
    return declared.stream().map(Declared::name).toList();
  }

  private static <V> Map<String, V> with(Map<String, V> map, String name, V value) {
    Map<String, V> larger = new LinkedHashMap<>(map);
    larger.put(name, value);
    return larger;
  }
}
