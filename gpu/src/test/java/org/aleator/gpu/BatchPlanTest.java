package org.aleator.gpu;

import static org.aleator.gpu.DevicePrecision.DOUBLE;
import static org.aleator.gpu.DevicePrecision.SINGLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BatchPlanTest {
  private static final FractionalSimulation LONG = Fixtures.simulation(true, 0.7, 1 << 20);

  @Test
  void deviceWithoutDoublesStillDrawsFloats() {
    DeviceLimits limits = new DeviceLimits(false, 1L << 32, 1L << 30, 32_768, 256);
    assertRefused(DOUBLE, limits, "no double precision; ask for single precision");
    assertThat(BatchPlan.of(LONG, SINGLE, limits).pairs()).isEqualTo(2);
  }

  @Test
  void tooLittleMemoryOfEachKindIsRefused() {
    assertRefused(
        DOUBLE, new DeviceLimits(true, 100_000_000, 1L << 30, 32_768, 256), "but it has 100.0 MB");
    assertRefused(
        SINGLE, new DeviceLimits(true, 1L << 32, 10_000_000, 32_768, 256), "16.8 MB in one buffer");
    assertRefused(
        DOUBLE, new DeviceLimits(true, 1L << 32, 1L << 30, 100, 256), "too little local memory");
  }

  @Test
  void everyPlanStaysWithinTheLimits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      FractionalSimulation simulation =
          Fixtures.simulation(true, 0.7, 1 + random.nextInt(1 << random.nextInt(25)));
      long row = 16L * simulation.size();
      DeviceLimits limits = new DeviceLimits(
          true,
          row * random.nextInt(12, 1000),
          row * random.nextInt(1, 100),
          random.nextInt(128, 256 << random.nextInt(10)),
          random.nextInt(1, 1025));
      BatchPlan plan = BatchPlan.of(simulation, DOUBLE, limits);
      assertThat(plan.pairs() * row).isBetween(row, limits.largestBuffer());
      assertThat((2 * plan.pairs() + 1) * row).isLessThan(limits.memory());
      assertThat((long) plan.group()).isLessThanOrEqualTo(limits.largestGroup());
      assertThat(32L * plan.leaves(simulation.points())).isLessThan(limits.localMemory());
      int length = 1;
      for (BatchPlan.Pass pass : plan.passes(simulation.size())) {
        assertThat(16L << (pass.radixBits() + pass.columnBits())).isLessThan(limits.localMemory());
        // OpenCL 1.2 promises 32 KB. With that, rows are read whole or in runs of at least 16.
        if (limits.localMemory() >= 32_768 && pass.columnBits() < 4) {
          assertThat(1 << pass.radixBits()).isEqualTo(simulation.size());
        }
        length <<= pass.radixBits();
      }
      assertThat(length).isEqualTo(simulation.size());
    }
  }

  private static void assertRefused(DevicePrecision precision, DeviceLimits limits, String reason) {
    assertThatThrownBy(() -> BatchPlan.of(LONG, precision, limits))
        .isInstanceOf(OpenClException.class)
        .hasMessageContaining(reason);
  }
}
