package org.aleator.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The ways of drawing paths whose results {@link GoldenPathsTest} pins. None may ever change. */
@SuppressWarnings("ImmutableEnumChecker") // A TimeGrid is immutable.
enum PinnedSampling {
  EVEN(TimeGrid.uniform(2, 37), "Xoshiro256pp", false),
  ANTITHETIC(TimeGrid.uniform(0.5, 16), "Pcg64", true),
  UNEVEN(TimeGrid.of(0, 0.001, 0.3, 0.35, 1.2, 1.25, 4), "Xoshiro256pp", true),
  /** Long enough for bulk fills and an FFT's cache blocks. */
  LONG(TimeGrid.uniform(1, 9000), "Xoshiro256ppSimd", false),
  /** A generator from outside Aleator gets its normal values by another route. */
  JAVA_UTIL_RANDOM(TimeGrid.uniform(3, 64), "", false);

  private static final long SEED = 2026;
  private static final int PATHS = 3;

  final TimeGrid grid;
  private final String generator;
  private final boolean antithetic;

  PinnedSampling(TimeGrid grid, String generator, boolean antithetic) {
    this.grid = grid;
    this.generator = generator;
    this.antithetic = antithetic;
  }

  /** Returns one component of the first three paths, end to end: a pair, and one drawn alone. */
  List<Double> values(StochasticProcess process, int component) {
    List<Double> values = new ArrayList<>();
    if (this == JAVA_UTIL_RANDOM) {
      Sampler sampler = new Sampler(process, grid);
      Random random = new Random(SEED);
      for (int path = 0; path < PATHS; path++) {
        append(sampler.next(random).component(component), values);
      }
    } else {
      new Simulation(process, grid, SEED, generator, antithetic, 1)
          .forEach(PATHS, path -> append(path.component(component), values));
    }
    return values;
  }

  private static void append(double[] path, List<Double> values) {
    for (double value : path) {
      values.add(value);
    }
  }
}
