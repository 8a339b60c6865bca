package org.aleator.pricing.montecarlo;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link MonteCarlo} engine. Only a fresh copy is ever changed. */
final class Settings {
  final long seed;
  Sampling sampling = Sampling.PLAIN;

  /** The number of paths, or with a target error the most. */
  long paths = 1 << 17;

  /** The standard error to reach, or 0 for a fixed number of paths. */
  double targetError;

  /** The user's limit on a step, or 0 if the engine chooses. */
  double longestStep;

  int trainingPaths = 1 << 16;
  boolean controls;
  boolean importance;
  boolean multilevel;
  BlockExecutor executor = new LocalThreads(0);

  @Nullable
  Consumer<MonteCarlo.Progress> listener;

  Settings(long seed) {
    this.seed = seed;
  }

  Settings copy() {
    Settings copy = new Settings(seed);
    copy.sampling = sampling;
    copy.paths = paths;
    copy.targetError = targetError;
    copy.longestStep = longestStep;
    copy.trainingPaths = trainingPaths;
    copy.controls = controls;
    copy.importance = importance;
    copy.multilevel = multilevel;
    copy.executor = executor;
    copy.listener = listener;
    return copy;
  }
}
