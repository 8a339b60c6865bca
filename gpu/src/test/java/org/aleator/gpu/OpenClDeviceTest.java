package org.aleator.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Looks for devices in a JVM whose only driver is PoCL, or that has none. */
class OpenClDeviceTest {
  private static final Path POCL = Path.of("/etc/OpenCL/vendors/pocl.icd");

  /** Prints what each name finds, and whether Java still notices a division by zero. */
  static final class Search {
    public static void main(String[] names) {
      for (String name : names) {
        try {
          System.out.println(name + " is " + OpenClDevice.named(name));
        } catch (OpenClException | IllegalArgumentException e) {
          System.out.println(e.getMessage());
        }
      }
      try {
        System.out.println(7 / (names.length / 100));
      } catch (ArithmeticException e) {
        System.out.println("division by zero throws");
      }
    }
  }

  @TempDir
  Path drivers;

  @TempDir
  Path temporary;

  @BeforeEach
  void installPocl() throws IOException {
    Fixtures.device();
    Fixtures.need(Files.exists(POCL), "PoCL is not installed");
    Files.copy(POCL, drivers.resolve("pocl.icd"));
  }

  @Test
  void deviceIsFoundByKindNumberOrName() {
    assertThat(search(
            Map.of("POCL_DEVICES", "basic pthread"),
            "CPU",
            "1",
            "pthread",
            "portable",
            "gpu",
            "2",
            " "))
        .contains("CPU is 0: ", "1 is 1: ", "pthread is ", "single and double precision")
        .contains(
            "more than one OpenCL device matches 'portable'; give the number of one of these: 0 for ")
        .contains(
            "no OpenCL device matches 'gpu'", "no OpenCL device matches '2'", "name is empty");
  }

  @Test
  void missingLibraryIsExplainedEachTime() throws IOException {
    Files.writeString(drivers.resolve("libOpenCL.so"), "not a library");
    assertThat(search(Map.of("LD_LIBRARY_PATH", drivers.toString()), "0", "0").lines())
        .filteredOn(line -> line.contains("ocl-icd-opencl-dev"))
        .hasSize(2);
  }

  @Test
  void missingDriverIsExplained() throws IOException {
    Files.writeString(drivers.resolve("pocl.icd"), "libRemoved.so");
    assertThat(search(Map.of(), "0")).contains("there is no working OpenCL driver; install");
  }

  @Test
  void driverWithoutADeviceIsExplained() {
    assertThat(search(Map.of("POCL_DEVICES", "none"), "0"))
        .contains(
            "no OpenCL driver finds a device (Portable Computing Language: CL_DEVICE_NOT_FOUND)");
  }

  @Test
  void poclIsNotAllowedToHideDivisionsByZero() {
    assertThat(search(Map.of("POCL_SIGFPE_HANDLER", "1"), "0")).contains("POCL_SIGFPE_HANDLER=0");
  }

  @Test
  void leftOverCopyOfJoclIsNotLoaded() throws IOException {
    Path halfWritten = Files.createFile(temporary.resolve("libJOCL_2_0_5-linux-x86_64.so"));
    assertThat(search(Map.of(), "0")).contains("0 is 0: ");
    try (var files = Files.list(temporary)) {
      assertThat(files).containsExactly(halfWritten);
    }
  }

  private String search(Map<String, String> environment, String... names) {
    List<String> command =
        new ArrayList<>(Fixtures.java(Search.class, "-Djava.io.tmpdir=" + temporary));
    command.addAll(List.of(names));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("OCL_ICD_VENDORS", drivers.toString());
    builder.environment().putAll(environment);
    Outcome outcome = Outcome.of(builder);
    assertThat(outcome.out()).as(outcome.err()).contains("division by zero throws");
    return outcome.out();
  }
}
