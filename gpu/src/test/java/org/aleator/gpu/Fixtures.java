package org.aleator.gpu;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Assumptions;

/** The device under test, and simulations for it. */
final class Fixtures {
  private Fixtures() {}

  /** Returns the device that {@code -Daleator.opencl.device} names, by default the first. */
  static OpenClDevice device() {
    try {
      return OpenClDevice.named(System.getProperty("aleator.opencl.device", "0"));
    } catch (OpenClException e) {
      need(false, e.getMessage());
      throw e;
    }
  }

  /** Returns that device, and skips the test if it lacks the precision. */
  static OpenClDevice device(DevicePrecision precision) {
    need(device().supports(precision), "the device has no double precision");
    return device();
  }

  /** Returns the command that runs a class in another JVM. */
  static List<String> java(Class<?> program, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of(
        "--enable-native-access=ALL-UNNAMED", "-cp", Outcome.classPath(), program.getName()));
    return command;
  }

  /** Skips the test unless this holds, or fails it under {@code -Daleator.opencl.required=true}. */
  static void need(boolean holds, String otherwise) {
    if (!holds) {
      if (Boolean.getBoolean("aleator.opencl.required")) {
        throw new AssertionError(otherwise);
      }
      System.err.println("Skipping a test: " + otherwise);
      Assumptions.abort(otherwise);
    }
  }

  static StochasticProcess process(boolean summed, double hurst, double volatility) {
    return summed
        ? new FractionalBrownianMotion(hurst, volatility)
        : new FractionalGaussianNoise(hurst, volatility);
  }

  static FractionalSimulation simulation(boolean summed, double hurst, int steps) {
    return FractionalSimulation.of(
        process(summed, hurst, 1.5), TimeGrid.uniform(3, steps), 0xFEDC_BA98_7654_3210L);
  }

  /**
   * Returns the error that the manual allows in any value of a path. Each of up to 25 stages adds
   * an independent error of at most 2 roundings for floats, and 10 for doubles, where the twiddles
   * and the twin have errors of their own. This is about 7 standard deviations of their sum. A
   * running sum adds these errors up as √steps, and rounds values of size steps^hurst.
   */
  static double tolerance(
      FractionalSimulation simulation, double hurst, DevicePrecision precision) {
    int steps = simulation.points() - 1;
    double growth = simulation.isSummed() ? Math.pow(steps, hurst) + Math.sqrt(steps) : 1;
    return (precision == DevicePrecision.SINGLE ? 4e-6 : 4e-14) * simulation.scale() * growth;
  }

  static double largestDifference(double[][] paths, double[][] others) {
    double largest = 0;
    for (int path = 0; path < others.length; path++) {
      for (int point = 0; point < others[path].length; point++) {
        largest = Math.max(largest, Math.abs(paths[path][point] - others[path][point]));
      }
    }
    return largest;
  }
}
