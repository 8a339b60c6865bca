package org.aleator.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the kernels on Oclgrind's simulated device, which reports races and stray accesses. */
class OclgrindTest {
  /** Prints whether fBm of each length agrees with plain Java, in each precision. */
  static final class Paths {
    public static void main(String[] lengths) {
      for (String steps : lengths) {
        FractionalSimulation twin = Fixtures.simulation(true, 0.7, Integer.parseInt(steps));
        for (DevicePrecision precision : DevicePrecision.values()) {
          try (var opened =
              OpenClSimulation.open(twin, OpenClDevice.named("oclgrind"), precision)) {
            double error = Fixtures.largestDifference(opened.paths(1, 4), twin.paths(1, 4));
            System.out.println(error < Fixtures.tolerance(twin, 0.7, precision) ? "agrees" : error);
          } catch (OpenClException e) {
            System.out.println(e.getMessage());
          }
        }
      }
    }
  }

  /** Runs the FFT's kernel without its barriers, and into too short a buffer. */
  static final class Faults {
    public static void main(String[] none) {
      try (var session =
          new DeviceSession(OpenClDevice.named("oclgrind"), DevicePrecision.SINGLE)) {
        String source = FractionalKernels.source().replace("barrier(CLK_LOCAL_MEM_FENCE);", "");
        var kernel = session.kernel(session.build(source), "transform_pass", 4);
        var zeros = session.table(16, i -> 0);
        var tile = new DeviceSession.LocalMemory(8);
        session.runGroups(kernel, 1, zeros, session.buffer(14), zeros, tile, 3, 0, 3, 0);
      }
    }
  }

  @BeforeEach
  void findOclgrind() {
    Fixtures.device();
    Fixtures.need(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "oclgrind").canExecute()),
        "oclgrind is not installed");
  }

  /** The memory leaves room for few pairs, so that batches fill their buffers to the end. */
  @ParameterizedTest
  @CsvSource({"32768, 1024, 500000, 1 600", "1024, 6, 40000, 100", "128, 3, 10000, 21"})
  void kernelsAreCleanWithinTheLimits(int local, int group, int memory, String lengths) {
    String limits =
        "--local-mem-size " + local + " --max-wgsize " + group + " --global-mem-size " + memory;
    Outcome outcome = grind(limits, Paths.class, lengths.split(" ", -1));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).isEqualTo("agrees\nagrees\n".repeat(lengths.split(" ", -1).length));
  }

  @Test
  void deviceWithTooLittleMemoryIsRefused() {
    assertThat(grind("--global-mem-size 1000000", Paths.class, "100000").out().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("too little memory") && line.contains("it has 1.0 MB"));
  }

  @Test
  void faultsWouldBeReported() {
    assertThat(grind("--max-wgsize 4", Faults.class).err()).contains("data race", "Invalid write");
  }

  private static Outcome grind(String limits, Class<?> program, String... arguments) {
    List<String> command = new ArrayList<>(
        List.of(("oclgrind --check-api --data-races --uniform-writes " + limits).split(" ", -1)));
    command.addAll(Fixtures.java(program));
    command.addAll(List.of(arguments));
    return Outcome.of(new ProcessBuilder(command));
  }
}
