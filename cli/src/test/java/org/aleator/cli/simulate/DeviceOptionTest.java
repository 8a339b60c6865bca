package org.aleator.cli.simulate;

import static org.aleator.cli.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.aleator.cli.Main;
import org.aleator.processes.spi.PathDevices;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests that use a device run under {@code -Pgpu}, which adds the module. */
class DeviceOptionTest {
  private static final String SERVICE = "META-INF/services/" + PathDevices.class.getName();

  @Test
  void optionsOfTheProcessorAreRefused() {
    for (String option : List.of("--algorithm Pcg64", "--antithetic", "--threads 2")) {
      assertRefused("simulate fgn --device gpu " + option, "does not apply with --device");
    }
  }

  @Test
  void missingModuleIsExplained() {
    String classPath = Arrays.stream(Outcome.classPath().split(File.pathSeparator))
        .filter(entry ->
            !entry.matches(".*aleator-gpu[^/]*\\.jar") && !Files.exists(Path.of(entry, SERVICE)))
        .collect(Collectors.joining(File.pathSeparator));
    Outcome outcome = aleator(classPath, "simulate fbm --device gpu");
    assertThat(outcome.err()).hasLineCount(1).contains("aleator-gpu is not installed", "-Pgpu");
    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
  }

  /** The value is one of those that the module's FractionalSimulationTest has from mpmath. */
  @Test
  void deviceDrawsTheSeedsPathsInEachLayoutAndPrecision() {
    assumeDevice();
    String command = "simulate fbm --device 0 --steps 8 --seed 42 --paths 3";
    String lastTime = withModule(command).out().lines().toList().get(9);
    assertThat(Double.parseDouble(lastTime.split(",", -1)[1]))
        .isCloseTo(-1.004802529674507, within(1e-13));
    String firstPath = withModule(command + " --by-path --precision single")
        .out()
        .lines()
        .toList()
        .get(1);
    assertThat(Double.parseDouble(firstPath.split(",", -1)[9]))
        .isCloseTo(-1.004802529674507, within(1e-5));
  }

  @Test
  void workThatNoDeviceDoesIsRefused(@TempDir Path folder) throws Exception {
    assumeDevice();
    Path times = Files.writeString(folder.resolve("times"), "1\n2\n5\n");
    assertRefused("simulate fgn --device 0 --times " + times, "equal time steps");
    assertRefused("simulate heston --device 0", "(fbm), not Heston");
    Outcome outcome = withModule("simulate fgn --device abacus");
    assertThat(outcome.err()).contains("no OpenCL device matches 'abacus'");
    assertThat(outcome.exit()).isEqualTo(3);
  }

  @Test
  void doctorListsTheDevices() {
    assumeDevice();
    assertThat(withModule("doctor").out()).containsPattern("ok +OpenCL +0: .* MB, single");
  }

  private static void assumeDevice() {
    assumeTrue(
        Boolean.getBoolean("aleator.opencl.required")
            || (ServiceLoader.load(PathDevices.class).findFirst().isPresent()
                && withModule("simulate fgn --device 0 --steps 1").exit() == 0),
        "needs -Pgpu and an OpenCL device");
  }

  private static Outcome withModule(String arguments) {
    return aleator(Outcome.classPath(), arguments);
  }

  private static Outcome aleator(String classPath, String arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath, Main.class.getName()));
    command.addAll(List.of(arguments.split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("POCL_SIGFPE_HANDLER", "0");
    return Outcome.of(builder);
  }
}
