package org.aleator.devices.camera;

import java.util.ArrayList;
import java.util.List;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.feed.CameraFinder;
import org.aleator.devices.camera.feed.CameraIdentity;

/**
 * One of this computer's cameras. {@code aleator.camera.device} takes its index, name or path.
 *
 * @param index its place in the list, from 0
 * @param name its name
 * @param path what the operating system calls it, or empty
 * @param driver the software behind it, or empty
 * @param virtual whether its name or driver is that of a camera made by software
 * @since 0.2.0
 */
public record CameraInfo(int index, String name, String path, String driver, boolean virtual) {
  /**
   * Lists the cameras that {@code aleator.camera.driver} can see, without starting any.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public static List<CameraInfo> list(Settings settings) throws DeviceException {
    List<CameraInfo> cameras = new ArrayList<>();
    for (CameraIdentity each :
        new CameraFinder(settings).list(Deadline.after(settings.timeout()))) {
      cameras.add(
          new CameraInfo(cameras.size(), each.name(), each.path(), each.driver(), each.virtual()));
    }
    return List.copyOf(cameras);
  }
}
