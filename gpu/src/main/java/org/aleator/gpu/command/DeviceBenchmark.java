package org.aleator.gpu.command;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.aleator.gpu.DevicePrecision;
import org.aleator.gpu.FractionalSimulation;
import org.aleator.gpu.OpenClDevice;
import org.aleator.gpu.OpenClException;
import org.aleator.gpu.OpenClSimulation;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalGaussianNoise;

/**
 * Times a device beside {@link Simulation} on every processor. Both deliver arrays in the heap, so
 * the device's time includes the transfer. It first checks the device against plain Java.
 */
final class DeviceBenchmark {
  private static final int STEPS_PER_CALL = 1 << 22;
  private static final long WARM_UP_NANOS = 1_000_000_000;
  private static final int TIMED_CALLS = 5;

  private DeviceBenchmark() {}

  public static void main(String[] arguments) {
    if (arguments.length > 1 || (arguments.length == 1 && arguments[0].matches("-.*|\\s*"))) {
      System.err.println("usage: gpu/benchmark [gpu | cpu | NUMBER | PART-OF-A-NAME]");
      System.exit(2);
    }
    try {
      run(OpenClDevice.named(arguments.length == 0 ? "gpu" : arguments[0]));
    } catch (OpenClException | IllegalStateException e) {
      System.err.println("aleator: " + e.getMessage());
      System.exit(3);
    }
  }

  private static void run(OpenClDevice device) {
    print("Device %s", device);
    print(
        "Java %s on %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    print(
        "%n| Paths, H = 0.7 | Steps | Precision | Device, us a path | Processors, us a path | Speed-up | Error |");
    print("|---|--:|---|--:|--:|--:|--:|");
    compare(device, "fGn", new FractionalGaussianNoise(0.7, 1), 1024);
    compare(device, "fGn", new FractionalGaussianNoise(0.7, 1), 65_536);
    compare(device, "fBm", new FractionalBrownianMotion(0.7, 1), 65_536);
  }

  private static void compare(
      OpenClDevice device, String name, StochasticProcess process, int steps) {
    TimeGrid grid = TimeGrid.uniform(1, steps);
    int count = STEPS_PER_CALL / steps;
    Simulation onProcessors = Simulation.of(process, grid, 1);
    double processors = microsPerPath(() -> onProcessors.paths(count));
    FractionalSimulation twin = FractionalSimulation.of(process, grid, 1);
    for (DevicePrecision precision : DevicePrecision.values()) {
      if (!device.supports(precision)) {
        continue;
      }
      boolean single = precision == DevicePrecision.SINGLE;
      try (OpenClSimulation opened = OpenClSimulation.open(twin, device, precision)) {
        double error = error(opened.paths(0, count)[count - 1], twin.paths(count - 1, 1)[0]);
        if (!(error < (single ? 1e-5 : 1e-13))) {
          throw new IllegalStateException("the device's paths differ from plain Java's by " + error
              + "; do not use this driver, and please report it");
        }
        double micros =
            microsPerPath(() -> single ? opened.floatPaths(0, count) : opened.paths(0, count));
        print(
            "| %s | %,d | %s | %,.1f | %,.1f | %.2f | %.0e |",
            name,
            steps,
            single ? "single" : "double",
            micros,
            processors,
            processors / micros,
            error);
      }
    }
  }

  /** Returns the largest difference, as a share of the largest value. */
  private static double error(double[] path, double[] expected) {
    double difference = 0;
    double largest = 0;
    for (int point = 0; point < path.length; point++) {
      difference = Math.max(difference, Math.abs(path[point] - expected[point]));
      largest = Math.max(largest, Math.abs(expected[point]));
    }
    return difference / largest;
  }

  /** Returns the median over a few calls. */
  private static double microsPerPath(Supplier<Object[]> call) {
    int paths = 0;
    for (long start = System.nanoTime();
        paths == 0 || System.nanoTime() - start < WARM_UP_NANOS; ) {
      paths = call.get().length;
    }
    double[] micros = new double[TIMED_CALLS];
    for (int i = 0; i < micros.length; i++) {
      long start = System.nanoTime();
      paths = call.get().length;
      micros[i] = (System.nanoTime() - start) / 1e3 / paths;
    }
    Arrays.sort(micros);
    return micros[TIMED_CALLS / 2];
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be another dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
