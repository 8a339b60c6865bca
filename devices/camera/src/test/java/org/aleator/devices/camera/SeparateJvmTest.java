package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.testing.Outcome;
import org.aleator.testing.camera.EndlessNoise;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a fresh JVM shows: module resolution, native loading, console output, heap use. */
class SeparateJvmTest {
  private static final String PROGRAM = """
      import java.nio.file.*;
      import java.security.*;
      import java.time.Duration;
      import org.aleator.devices.*;

      class Program {
        public static void main(String[] devicesAndDrivers) throws Exception {
          Security.insertProviderAt(new Provider("Tripwire", "1", "") {{
            putService(new Service(this, "SecureRandom", "Tripwire", "", null, null) {
              @Override
              public Object newInstance(Object parameters) {
                throw new AssertionError("a SecureRandom was asked for");
              }
            });
          }}, 1);
          for (int i = 0; i < devicesAndDrivers.length; i += 2) {
            Settings settings = Settings.defaults()
                .with("aleator.allowTestSources", "true")
                .with("aleator.camera.device", devicesAndDrivers[i])
                .with("aleator.camera.driver", devicesAndDrivers[i + 1]);
            String result = "entropy";
            try (EntropySource source = Device.CAMERA.source(settings)) {
              source.read(new byte[32], Deadline.after(Duration.ofMinutes(4)));
            } catch (DeviceException e) {
              result = e.problem();
            }
            System.out.println(result + " " + Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.matches(".*(jnidispatch|jna.*tmp|openpnp.*so).*"))
                .map(line -> line.replaceAll(".*/(aleator)-[-0-9]+", "$1"))
                .distinct().sorted().toList());
          }
        }
      }
      """;

  @Test
  @EnabledOnOs(OS.LINUX)
  void modulePathLoadsNativeCodeLateQuietlyAndFromAPrivateFolder(@TempDir Path folder)
      throws IOException {
    try (Stream<Path> devices = Files.list(Path.of("/dev"))) {
      assumeTrue(devices.noneMatch(d -> d.toString().contains("video")), "needs no camera");
    }
    String modules = Arrays.stream(Outcome.classPath().split(File.pathSeparator, -1))
        .filter(
            entry -> entry.matches(
                ".*(/devices/.*/classes|/(aleator-devices|jna|webcam|bridj|slf4j|openpnp|bcprov|jSerial)[^/]*jar)"))
        .collect(Collectors.joining(File.pathSeparator));
    String replay = "replay:" + Film.sensor(80, 60, 4, 12).write(folder.resolve("frames"));
    Path program = Files.writeString(folder.resolve("Program.java"), PROGRAM);
    Outcome outcome = Outcome.ofJava(
        "-XX:TieredStopAtLevel=1",
        "--module-path=" + modules,
        "--add-modules=org.aleator.devices.camera",
        "--enable-native-access=com.sun.jna",
        "-Djava.util.logging.SimpleFormatter.format=%4$s %5$s%n",
        program.toString(),
        replay,
        "auto",
        "0",
        "auto",
        "0",
        "openpnp");
    assertThat(outcome.err().lines()).singleElement().asString().contains(replay.substring(7));
    assertThat(outcome.out().lines())
        .containsExactly(
            "entropy []",
            "no camera was found []",
            "no camera was found [aleator/libjnidispatch.so (deleted),"
                + " aleator/libopenpnp-capture.so (deleted)]");
  }

  /** Passes 128 full-HD frames, which fill 256 MB, through the pipeline. */
  public static final class FullHd {
    private FullHd() {}

    public static void main(String[] arguments) throws IOException {
      EndlessNoise noise = new EndlessNoise(1920, 1080);
      FakeWebcam camera = new FakeWebcam(i -> noise.next());
      try (CameraSource source = Sources.live(camera)) {
        System.out.print(Sources.read(source, 32 * 64).length);
      }
    }
  }

  @Test
  void fullHdRunsInASmallHeap() {
    Outcome outcome = Outcome.ofJava(
        "-Xmx64m", "-XX:+UseSerialGC", "-cp", Outcome.classPath(), FullHd.class.getName());
    assertThat(outcome.out()).as(outcome.err()).isEqualTo("2048");
  }
}
