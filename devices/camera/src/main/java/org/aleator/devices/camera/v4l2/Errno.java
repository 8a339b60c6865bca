package org.aleator.devices.camera.v4l2;

import java.nio.file.Path;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.CameraTrouble;

/** Gives the kernel's error numbers their cause and cure. */
final class Errno {
  private Errno() {}

  /** Takes what the camera could not do as a verb phrase, such as {@code start}. */
  static DeviceException explain(int error, Path path, String action) {
    return switch (error) {
      case Videodev.EBUSY -> CameraTrouble.BUSY.of(path.toString());
      case Videodev.EACCES, Videodev.EPERM -> CameraTrouble.FORBIDDEN.of(path.toString());
      case Videodev.ENODEV, Videodev.ENXIO, Videodev.ENOENT ->
        CameraTrouble.UNPLUGGED.of(path.toString());
      default ->
        new DeviceException(
            "the camera " + path + " could not " + action + " (errno " + error + ")",
            "reconnect it, and look in the kernel's log for the reason");
    };
  }
}
