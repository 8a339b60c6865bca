package org.aleator.processes.catalogue;

import java.util.List;
import java.util.stream.Stream;

/**
 * The catalogue of processes.
 *
 * <pre>{@code
 * StochasticProcess process = Processes.named("heston").with(Map.of("volOfVol", 0.3));
 * }</pre>
 */
public final class Processes {
  private static final List<ProcessType> ALL = Stream.of(
          GaussianFamily.TYPES,
          DiffusionFamily.TYPES,
          EquationFamily.TYPES,
          JumpFamily.TYPES,
          LevyFamily.TYPES,
          EventFamily.TYPES,
          VolatilityFamily.TYPES,
          FactorPriceFamily.TYPES,
          RateFamily.TYPES,
          TimeSeriesFamily.TYPES,
          MemoryFamily.TYPES,
          NoiseFamily.TYPES)
      .flatMap(List::stream)
      .toList();

  private Processes() {}

  /** Returns every kind of process. */
  public static List<ProcessType> all() {
    return ALL;
  }

  /**
   * Returns the kind of process with this name, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static ProcessType named(String name) {
    return ALL.stream()
        .filter(type -> type.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() ->
            new IllegalArgumentException("there is no process " + name + "; choose one of " + ALL));
  }
}
