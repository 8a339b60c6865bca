package org.aleator.devices.camera.openpnp;

import java.util.List;
import java.util.Set;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.TunableCamera;
import org.aleator.devices.camera.noise.NoiseFault;

/** Knows which pixel formats are uncompressed, and which of them openpnp-capture can deliver. */
final class PixelFormats {
  /** macOS and Windows convert any of these for the library. */
  private static final Set<String> UNCOMPRESSED = Set.of(
      "YUYV", "YUY2", "UYVY", "NV12", "I420", "YU12", "YV12", "GREY", "Y800", "RGB", "RGB3", "yuvs",
      "2vuy", "420v", "420f", "BGRA");

  /**
   * On Linux the library converts frames itself, and silently drops those of any other format
   * (version 0.0.28, {@code PlatformStream::threadSubmitBuffer}).
   */
  private static final Set<String> DECODED_ON_LINUX = Set.of("YUYV", "RGB3");

  private PixelFormats() {}

  /** Spells a format's code, which macOS stores high byte first. */
  static String name(int code) {
    String name = TunableCamera.fourcc(code);
    String reversed = TunableCamera.fourcc(Integer.reverseBytes(code));
    return UNCOMPRESSED.contains(name) || !UNCOMPRESSED.contains(reversed) ? name : reversed;
  }

  /** Returns those of a camera's formats that can be used, which are at least one. */
  static List<String> usable(String camera, List<String> offered, boolean linux)
      throws DeviceException {
    List<String> uncompressed = offered.stream().filter(UNCOMPRESSED::contains).toList();
    if (uncompressed.isEmpty()) {
      throw NoiseFault.COMPRESSED.shownBy("%s offers only %s", camera, offered);
    }
    List<String> usable = uncompressed.stream()
        .filter(format -> !linux || DECODED_ON_LINUX.contains(format))
        .toList();
    if (usable.isEmpty()) {
      throw new DeviceException(
          "openpnp-capture cannot decode the formats " + uncompressed + " of the camera " + camera
              + " on Linux",
          "set aleator.camera.driver=v4l2");
    }
    return usable;
  }
}
