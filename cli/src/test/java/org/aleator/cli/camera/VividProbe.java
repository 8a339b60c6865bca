package org.aleator.cli.camera;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.security.Security;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aleator.cli.Run;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraCapture;
import org.aleator.devices.camera.CameraSource;
import org.aleator.provider.AleatorProvider;

/**
 * Runs inside the emulated computer of src/test/vivid/run. It works and watches the camera with
 * v4l2-ctl, which shares no code with the driver. vivid's noise is pseudo-random, so this tests
 * plumbing and never entropy.
 */
public final class VividProbe {
  private static final Path DEVICE = Path.of("/dev/video0");
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final String DARK_NOISE = "--set-ctrl=test_pattern=21,contrast=24,osd_text_mode=2";
  private static final String CONTROLS = "--get-ctrl=gain_automatic,gain,brightness";

  private static final Settings TESTING =
      Settings.system().with("aleator.allowTestSources", "true");

  private static int failures;

  private VividProbe() {}

  public static void main(String[] arguments) throws Exception {
    System.setProperty("aleator.timeout", "5m");
    v4l2(DARK_NOISE);
    asTheDefaultGenerator();
    controls();
    commands();
    refusals();
    busyAndForbidden();
    stalledAndUnplugged();
    otherDrivers();
    highestResolution();
    System.out.println(failures == 0 ? "vivid: all passed" : "vivid: " + failures + " failed");
  }

  /** Native code is first loaded while {@code new SecureRandom()} waits for the camera. */
  private static void asTheDefaultGenerator() throws Exception {
    try (AleatorProvider provider =
        new AleatorProvider(TESTING.with("aleator.defaultAlgorithm", "CameraTRNG"))) {
      Security.insertProviderAt(provider, 1);
      String seen = patiently(() -> {
        SecureRandom random = new SecureRandom();
        random.generateSeed(64);
        return random.toString();
      });
      expect("default generator", seen, "CameraTRNG", "vivid", "TEST SOURCE");
      Security.removeProvider(provider.getName());
    }
    String maps = Files.readString(Path.of("/proc/self/maps"));
    String library =
        maps.lines().filter(line -> line.contains("jnidispatch")).findFirst().orElse("");
    expect("JNA from a private folder", library, "/tmp/aleator-", "(deleted)");
  }

  private static void controls() throws Exception {
    v4l2("--set-ctrl=gain_automatic=0");
    v4l2("--set-ctrl=gain=77,brightness=100");
    try (CameraSource source = new CameraSource(TESTING)) {
      expect("frames delivered", read(source), "entropy");
      expect("gain raised", v4l2(CONTROLS), "gain: 255");
      expect("lowest resolution", v4l2("--get-fmt-video"), "320/180", "YUYV");
      source.rest();
      expect("controls restored", v4l2(CONTROLS), "gain: 77", "brightness: 100");
      expect("released", v4l2("--set-fmt-video=width=640,height=360", "-V"), "640/360");
      v4l2("--set-ctrl=gain_automatic=1");
      expect("reopened", read(source), "entropy");
      expect("automatic gain off", v4l2(CONTROLS), "gain_automatic: 0", "gain: 255");
    }
    expect("automatic gain restored", v4l2(CONTROLS), "gain_automatic: 1");
  }

  private static void commands() {
    expect("camera list", Run.aleator("camera", "list").out(), "0  /dev/video0  vivid", "virtual");
    expect("virtual camera", Run.aleator("camera", "check").err(), "is virtual");
    Run capture = Run.aleator(
        "camera", "capture", "--allow-test-sources", "--frames", "/tmp/frames", "--count", 4);
    expect("camera capture", capture.err(), "saved 4 frames");
  }

  private static void refusals() throws Exception {
    try (CameraSource source = new CameraSource(TESTING)) {
      v4l2("--set-ctrl=contrast=128");
      expect("bright noise", read(source), "sees light");
      v4l2("--set-ctrl=test_pattern=6");
      expect("white", read(source), "saturated");
    }
    v4l2("--set-ctrl=test_pattern=5");
    Run black = Run.aleator("camera", "check", "--allow-test-sources", "--device", DEVICE);
    expect(
        "black, lifted",
        black.out(),
        "YUYV, 320x180",
        "gain 255",
        "brightness 143",
        " 0% black",
        "frozen");
    v4l2(DARK_NOISE);
  }

  private static void busyAndForbidden() throws Exception {
    try (CameraSource source = new CameraSource(TESTING)) {
      Process other = new ProcessBuilder("v4l2-ctl", "--stream-mmap").start();
      // It writes a mark for each frame that it receives.
      other.getErrorStream().read();
      expect("busy", read(source), "is busy");
      expect("busy camera untouched", v4l2(CONTROLS), "gain_automatic: 1");
      other.destroyForcibly().waitFor();

      Files.setPosixFilePermissions(DEVICE, PosixFilePermissions.fromString("---------"));
      expect("no permission", read(source), "no permission");
      Files.setPosixFilePermissions(DEVICE, PosixFilePermissions.fromString("rw-------"));
      expect("recovered", read(source), "entropy");
    }
  }

  private static void stalledAndUnplugged() throws Exception {
    try (CameraSource source = new CameraSource(TESTING)) {
      expect("running", read(source), "entropy");
      v4l2("--set-ctrl=percentage_of_dropped_buffers=100");
      expect("stalled", read(source, 1024, Duration.ofSeconds(5)), "no frame in time");
      v4l2("--set-ctrl=percentage_of_dropped_buffers=0");
      expect("running again", read(source), "entropy");
      v4l2("--set-ctrl=disconnect=1");
      expect("unplugged", read(source), "was unplugged");
      // vivid plugs itself in again when its last user has let go.
      expect("plugged in again", read(source), "entropy");
    }
  }

  private static void otherDrivers() throws Exception {
    v4l2("--set-ctrl=brightness=100");
    Settings settings = TESTING.with("aleator.camera.driver", "openpnp");
    try (CameraSource source = new CameraSource(settings)) {
      expect("openpnp frames", read(source), "entropy");
      expect("openpnp format", v4l2("--get-fmt-video"), "320/180", "YUYV");
    }
    expect("openpnp controls restored", v4l2(CONTROLS), "brightness: 100");
    v4l2("--set-ctrl=brightness=128");
    try (CameraSource source = new CameraSource(TESTING.with("aleator.camera.driver", "stock"))) {
      expect("stock frames", read(source), "entropy");
      expect("stock format", source.description(), "pixel format unknown");
    }
  }

  private static void highestResolution() throws DeviceException {
    Settings settings =
        TESTING.with("aleator.camera.resolution", "max").with("aleator.timeout", "5m");
    BufferedImage frame = CameraCapture.frames(settings, 1, () -> {}).get(0);
    expect("highest resolution", frame.getWidth() + "x" + frame.getHeight(), "3840x2160");
  }

  private static String read(CameraSource source) {
    return read(source, 32, PATIENCE);
  }

  private static String read(CameraSource source, int length, Duration timeout) {
    return patiently(() -> {
      source.read(new byte[length], Deadline.after(timeout));
      return "entropy";
    });
  }

  /**
   * Returns a result or an error's message. vivid cuts every row from one line of noise, so now and
   * then rows recur in the next frame and are rightly refused; that one refusal gets more tries.
   */
  private static String patiently(Callable<String> attempt) {
    for (int tries = 1; ; tries++) {
      try {
        return attempt.call();
      } catch (Exception e) {
        String message = String.valueOf(e.getMessage());
        if (tries == 8 || !message.contains("too little noise (the ")) {
          return message;
        }
      }
    }
  }

  private static String v4l2(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("v4l2-ctl"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  private static void expect(String what, String seen, String... parts) {
    boolean passed = List.of(parts).stream().allMatch(seen::contains);
    failures += passed ? 0 : 1;
    System.out.println(
        (passed ? "ok     " : "FAILED ") + what + ": " + seen.strip().replaceAll("\\s+", " "));
  }
}
