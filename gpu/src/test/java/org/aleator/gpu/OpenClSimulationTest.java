package org.aleator.gpu;

import static org.aleator.gpu.DevicePrecision.DOUBLE;
import static org.aleator.gpu.DevicePrecision.SINGLE;
import static org.aleator.gpu.Fixtures.device;
import static org.aleator.gpu.Fixtures.largestDifference;
import static org.aleator.gpu.Fixtures.simulation;
import static org.aleator.gpu.Fixtures.tolerance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.aleator.processes.TimeGrid;
import org.jocl.CL;
import org.jocl.cl_context;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OpenClSimulationTest {
  @ParameterizedTest
  @CsvSource({
    "false, 0.7, 1",
    "true, 0.7, 1",
    "true, 0.5, 3",
    "false, 0.01, 252",
    "true, 0.3, 1024",
    "false, 0.99, 1025",
    "true, 0.99, 5000",
    "false, 0.5, 65536",
    "true, 0.01, 70000"
  })
  void kernelsGiveTheTwinsPaths(boolean summed, double hurst, int steps) {
    FractionalSimulation twin = simulation(summed, hurst, steps);
    double[][] expected = twin.paths(1, 4);
    for (DevicePrecision precision : DevicePrecision.values()) {
      try (var opened = OpenClSimulation.open(twin, device(precision), precision)) {
        double[][] paths = opened.paths(1, 4);
        assertThat(paths).hasDimensions(4, steps + 1);
        assertThat(largestDifference(paths, expected))
            .isLessThan(tolerance(twin, hurst, precision));
      }
    }
  }

  @Tag("slow")
  @Test
  void longestPathsAreRight() {
    kernelsGiveTheTwinsPaths(true, 0.1, 1 << 24);
  }

  @ParameterizedTest
  @EnumSource
  void bitsDoNotDependOnBatchTileOrWorkGroup(DevicePrecision precision) {
    FractionalSimulation twin = simulation(true, 0.7, 300);
    double[][] all;
    try (var opened = OpenClSimulation.open(twin, device(precision), precision)) {
      all = opened.paths(0, 12);
    }
    for (int[] sizes : new int[][] {{1, 4, 1}, {2, 64, 24}, {3, 512, 24}}) {
      BatchPlan plan = new BatchPlan(precision, sizes[0], sizes[1], sizes[2]);
      try (var opened = new OpenClSimulation(twin, plan, new DeviceSession(device(), precision))) {
        assertThat(opened.paths(0, 12)).isDeepEqualTo(all);
        assertThat(opened.paths(3, 8)).isDeepEqualTo(Arrays.copyOfRange(all, 3, 11));
        assertThat(opened.paths(7, 1)[0]).isEqualTo(all[7]);
        assertThat(opened.paths(5, 0)).isEmpty();
      }
    }
  }

  @Test
  void largeIndicesDoNotWrap() {
    FractionalSimulation twin = simulation(false, 0.7, 20);
    try (var opened = OpenClSimulation.open(twin, device(), SINGLE)) {
      for (long edge : new long[] {1L << 31, 1L << 32, 1L << 33, Long.MAX_VALUE - 3}) {
        assertThat(largestDifference(opened.paths(edge - 3, 6), twin.paths(edge - 3, 6)))
            .isLessThan(tolerance(twin, 0.7, SINGLE));
      }
    }
  }

  @Test
  void floatsAreTheSameValues() {
    FractionalSimulation twin = simulation(true, 0.7, 20);
    try (var opened = OpenClSimulation.open(twin, device(), SINGLE)) {
      float[] floats = opened.floatPaths(1, 3)[2];
      double[] widened = new double[floats.length];
      Arrays.setAll(widened, point -> floats[point]);
      assertThat(widened).isEqualTo(opened.paths(3, 1)[0]);
    }
    try (var opened = OpenClSimulation.open(twin, device(DOUBLE), DOUBLE)) {
      assertThatIllegalStateException().isThrownBy(() -> opened.floatPaths(0, 1));
    }
  }

  @Test
  void scaleIsKeptToTheEdgeOfItsRangeAndRefusedPastIt() {
    TimeGrid grid = TimeGrid.uniform(100, 100);
    for (double volatility : new double[] {0, 2e-30, 9e28}) {
      var twin = FractionalSimulation.of(Fixtures.process(true, 0.5, volatility), grid, 1);
      try (var opened = OpenClSimulation.open(twin, device(), SINGLE)) {
        assertThat(largestDifference(opened.paths(0, 2), twin.paths(0, 2)))
            .isLessThanOrEqualTo(tolerance(twin, 0.5, SINGLE));
      }
    }
    for (double volatility : new double[] {9e-31, 2e29}) {
      var twin = FractionalSimulation.of(Fixtures.process(true, 0.5, volatility), grid, 1);
      OpenClDevice device = device();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> OpenClSimulation.open(twin, device, SINGLE))
          .withMessageContaining("use double precision");
    }
  }

  @Test
  void threadsTakeTurnsUntilOneClosesIt() throws Exception {
    OpenClSimulation shared = OpenClSimulation.open(simulation(true, 0.7, 100), device(), SINGLE);
    double[][] all = shared.paths(0, 4);
    CountDownLatch drawn = new CountDownLatch(200);
    List<FutureTask<?>> tasks = new ArrayList<>();
    for (int thread = 0; thread < all.length; thread++) {
      int index = thread;
      FutureTask<?> task = new FutureTask<>(() -> {
        while (Arrays.equals(shared.paths(index, 1)[0], all[index])) {
          drawn.countDown();
        }
        return "a wrong path";
      });
      tasks.add(task);
      new Thread(task).start();
    }
    boolean busy = drawn.await(1, TimeUnit.MINUTES);
    shared.close();
    shared.close();
    assertThat(busy).isTrue();
    for (FutureTask<?> task : tasks) {
      assertThatThrownBy(task::get).hasRootCauseMessage("this simulation is closed; open another");
    }
  }

  @Test
  void interruptEndsACall() {
    try (var opened = OpenClSimulation.open(simulation(true, 0.7, 10), device(), SINGLE)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> opened.paths(0, 1)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(opened.paths(0, 1)).hasNumberOfRows(1);
    }
  }

  @Test
  void thousandBatchesLeaveNothingBehind() {
    assertReleased(session -> {
      BatchPlan plan = new BatchPlan(SINGLE, 1, 64, 24);
      try (var opened = new OpenClSimulation(simulation(true, 0.7, 100), plan, session)) {
        assertThat(opened.floatPaths(0, 2000)).hasNumberOfRows(2000);
      }
    });
  }

  @Test
  void failedAllocationIsExplainedAndLeavesNothingBehind() {
    BatchPlan terabytes = new BatchPlan(SINGLE, 1 << 30, 64, 24);
    assertReleased(session -> assertThatThrownBy(
            () -> new OpenClSimulation(simulation(true, 0.7, 1000), terabytes, session))
        .isInstanceOf(OpenClException.class)
        .hasMessageContaining("too little memory"));
  }

  @Test
  void compilerErrorComesWithItsLog() {
    try (DeviceSession session = new DeviceSession(device(), SINGLE)) {
      assertThatThrownBy(() -> session.build("kernel void k() { undeclared = 1; }"))
          .isInstanceOf(OpenClException.class)
          .hasMessageContainingAll("cannot compile", "undeclared");
    }
  }

  /** In PoCL, each queue, program, buffer and event that lives holds a reference to its context. */
  private static void assertReleased(Consumer<DeviceSession> use) {
    Assumptions.assumeTrue(device().name().contains("Portable Computing Language"));
    DeviceSession session = new DeviceSession(device(), SINGLE);
    cl_context context = session.context();
    CL.clRetainContext(context);
    LongSupplier references = () -> OpenCl.number((size, value, needed) ->
        CL.clGetContextInfo(context, CL.CL_CONTEXT_REFERENCE_COUNT, size, value, needed));
    assertThat(references.getAsLong()).isGreaterThan(2);
    use.accept(session);
    // The driver's own threads let go of the last command in their own time.
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    while (references.getAsLong() > 1 && System.nanoTime() < deadline) {
      Thread.onSpinWait();
    }
    assertThat(references.getAsLong()).isEqualTo(1);
    CL.clReleaseContext(context);
  }
}
