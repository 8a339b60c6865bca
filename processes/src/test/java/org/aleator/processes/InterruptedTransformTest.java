package org.aleator.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.aleator.processes.estimation.FouFit;
import org.aleator.processes.estimation.HurstFit;
import org.aleator.processes.estimation.SeriesKind;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.noise.PowerLawNoise;
import org.aleator.processes.volatility.RoughBergomi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** JTransforms answers an interrupt by returning a transform that its threads have not finished. */
class InterruptedTransformTest {
  private static double[] path(StochasticProcess process, int steps) {
    return process.sample(TimeGrid.uniform(1, steps), new Random(1));
  }

  /** 20,011 is prime, for which JTransforms has a method of its own. */
  static List<Supplier<Object>> usersOfTransforms() {
    return List.of(
        () -> Arrays.hashCode(path(PowerLawNoise.pink(1), 30_000)),
        () -> Arrays.hashCode(path(new RoughBergomi(100, 0, 0.04, 1, 0.1, -0.9), 30_000)),
        () -> HurstFit.of(path(PowerLawNoise.white(1), 20_010), SeriesKind.NOISE),
        () -> FouFit.of(path(new OrnsteinUhlenbeck(0, 50, 0, 1), 1 << 15), 1));
  }

  @ParameterizedTest
  @MethodSource("usersOfTransforms")
  void interruptChangesNoResultAndIsKept(Supplier<Object> work) {
    Object undisturbed = work.get();
    try {
      // An unfinished transform shows only when its threads lose a race.
      for (int round = 0; round < 5; round++) {
        Thread.currentThread().interrupt();
        assertThat(work.get()).isEqualTo(undisturbed);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
      }
    } finally {
      Thread.interrupted();
    }
  }
}
